package pfclab.live;

/** How fast a count grows, averaged over long enough to be read. */
final class RateMeter {
  private static final double WINDOW_SECONDS = 0.5;

  private double seconds;
  private double amount;
  private double rate;

  void add(double growth, double elapsedSeconds) {
    amount += growth;
    seconds += elapsedSeconds;
    if (seconds >= WINDOW_SECONDS) {
      rate = amount / seconds;
      amount = 0;
      seconds = 0;
    }
  }

  double perSecond() {
    return rate;
  }
}
