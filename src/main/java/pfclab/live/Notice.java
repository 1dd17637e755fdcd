package pfclab.live;

/** Something to tell the user, in a bar that blocks nothing. */
public record Notice(Severity severity, String text) {
  /**
   * Asides and information go away by themselves. The rest stays until it is closed or outdated.
   */
  public enum Severity {
    /** Information for whoever steers, which a class is not shown. */
    ASIDE,
    INFORMATION,
    WARNING,
    ERROR;

    public boolean isProblem() {
      return this == WARNING || this == ERROR;
    }
  }

  public static Notice aside(String text) {
    return new Notice(Severity.ASIDE, text);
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
