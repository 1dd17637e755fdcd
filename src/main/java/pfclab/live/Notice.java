package pfclab.live;

/** Something to tell the user, in a bar that blocks nothing. */
public record Notice(Severity severity, String text) {
  /** Information goes away by itself; the rest stays until it is closed or outdated. */
  public enum Severity {
    INFORMATION,
    WARNING,
    ERROR
  }

  public static Notice information(String text) {
    return new Notice(Severity.INFORMATION, text);
  }

  public static Notice warning(String text) {
    return new Notice(Severity.WARNING, text);
  }

  public static Notice error(String text) {
    return new Notice(Severity.ERROR, text);
  }
}
