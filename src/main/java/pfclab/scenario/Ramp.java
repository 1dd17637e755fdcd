package pfclab.scenario;

/** A value that moves linearly between two times, and then stays. */
public record Ramp(double start, double from, double end, double to) {
  public static Ramp constant(double value) {
    return new Ramp(0, value, 0, value);
  }

  public double valueAt(double time) {
    return time >= end ? to : from + (to - from) * (time - start) / (end - start);
  }
}
