package pfclab.ui.state;

/** What the window is laid out for. */
public enum Workspace {
  STEERING,
  PRESENTING,
  EXPORTING,
  SWEEPING,
  COMPARING,
  HANDING_OUT
}
