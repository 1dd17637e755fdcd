package pfclab.scenario;

/** The time-stepping schemes that a scenario can ask for. */
public enum SchemeName {
  BDF2
}
