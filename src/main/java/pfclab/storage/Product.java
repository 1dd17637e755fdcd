package pfclab.storage;

/** What the program says of itself. */
public final class Product {
  public static final String NAME = "PFC Lab";

  public static final String PAPER =
      "H.-L. Liao, B. Ji and L. Zhang, “An adaptive BDF2 implicit time-stepping method for the phase field crystal model”";

  private Product() {}

  public static String version() {
    return Resources.text("version.txt").strip();
  }

  /** The libraries that are packed with it, and their licences. The build writes them. */
  public static String notices() {
    return Resources.text("THIRD-PARTY.txt");
  }
}
