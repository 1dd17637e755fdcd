package pfclab.spectral;

/**
 * A line of numbers for each thread, with unused memory round it. If two threads' lines were
 * neighbours, their cores would keep taking the memory at the border from each other.
 */
public final class WorkerLines {
  /** A core fetches about this many numbers ahead of those that it is working on. */
  private static final int GAP = 256;

  /**
   * Gaps and threads' lines alternate. The collector moves arrays in this order, so the gaps stay.
   */
  private final double[][] lines;

  public WorkerLines(int workers, int length) {
    lines = new double[2 * workers + 1][];
    for (int place = 0; place < lines.length; place++) {
      lines[place] = new double[place % 2 == 0 ? GAP : length];
    }
  }

  public int workers() {
    return lines.length / 2;
  }

  public double[] of(int worker) {
    return lines[2 * worker + 1];
  }
}
