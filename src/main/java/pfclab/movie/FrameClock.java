package pfclab.movie;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import pfclab.document.Caption;
import pfclab.document.Lesson;
import pfclab.document.ViewKey;
import pfclab.render.slide.TimeSpan;
import pfclab.scenario.InvalidValueException;
import pfclab.text.Decimal;

/**
 * The simulated time of each frame of a movie.
 *
 * @param duration in seconds, with the hold
 * @param hold the seconds that the movie rests on its last picture
 */
public record FrameClock(TimeSpan span, double fps, double duration, double hold) {

  /** A logarithm has no zero, so a clock that starts there runs on log(1 + this·t/to). */
  private static final double RANGE_FROM_ZERO = 1000;

  private static final Comparator<Exposure> IN_ORDER =
      Comparator.comparingDouble(Exposure::time).thenComparingDouble(Exposure::held);

  public FrameClock {
    require(
        fps >= 1 && fps <= ViewKey.FPS.max(),
        "fps",
        fps,
        "must be from 1 to " + Decimal.exact(ViewKey.FPS.max()));
    require(
        Math.round(duration * fps) >= 2 && duration <= ViewKey.DURATION.max(),
        "duration",
        duration,
        "must be long enough for two frames, and at most "
            + Decimal.exact(ViewKey.DURATION.max())
            + " seconds");
    require(
        hold >= 0 && Math.round(duration * fps) - Math.round(hold * fps) >= 2,
        "hold",
        hold,
        "must be 0 or more, and leave two frames of the " + Decimal.exact(duration) + " seconds");
    require(span.from() >= 0, "from", span.from(), "must be 0 or more");
    require(
        span.to() > span.from(),
        "to",
        span.to(),
        "must be later than the first frame, at t = " + Decimal.exact(span.from()));
  }

  private static void require(boolean holds, String key, double value, String reason) {
    if (!holds) {
      throw new InvalidValueException(key, Decimal.exact(value), reason);
    }
  }

  public int frames() {
    return (int) Math.round(duration * fps);
  }

  /** The frames that differ in time. The rest repeat the last of them. */
  public int movingFrames() {
    return frames() - (int) Math.round(hold * fps);
  }

  public double timeOf(int frame) {
    double from = span.from();
    double to = span.to();
    if (frame >= movingFrames() - 1) {
      return to;
    }
    double share = frame / (movingFrames() - 1.0);
    if (!span.logarithmic()) {
      return from + (to - from) * frame / (movingFrames() - 1);
    }
    return Math.min(
        to,
        from > 0
            ? from * StrictMath.exp(share * (StrictMath.log(to) - StrictMath.log(from)))
            : to / RANGE_FROM_ZERO * StrictMath.expm1(share * StrictMath.log1p(RANGE_FROM_ZERO)));
  }

  /**
   * One picture, and the number of frames that show it.
   *
   * @param held the seconds that a shot has held the run at this time
   */
  public record Exposure(double time, double held, int frames) {}

  /**
   * All the frames. A lesson's pauses, and shots that hold the run, may take up to half of the
   * movie.
   *
   * @param glides the seconds that shots hold the run for, by time
   */
  public List<Exposure> exposures(Lesson lesson, Map<Double, Double> glides) {
    return exposures(lesson, glides, Caption::hold);
  }

  /** Returns the frames for a player that stops by itself, in which a pause has just one frame. */
  public List<Exposure> exposuresStoppingAt(Lesson lesson, Map<Double, Double> glides) {
    List<Exposure> all = new ArrayList<>(exposures(lesson, glides, pause -> 0));
    pausesOf(lesson)
        .forEach(pause -> all.add(new Exposure(pause.at(), Double.POSITIVE_INFINITY, 1)));
    all.sort(IN_ORDER);
    return all;
  }

  private List<Caption> pausesOf(Lesson lesson) {
    return lesson.captions().stream()
        .filter(caption -> caption.pause() && covers(caption.at()))
        .toList();
  }

  private List<Exposure> exposures(
      Lesson lesson, Map<Double, Double> glides, ToDoubleFunction<Caption> rest) {
    List<Caption> pauses = pausesOf(lesson);
    List<Map.Entry<Double, Double>> held =
        glides.entrySet().stream().filter(glide -> covers(glide.getKey())).toList();
    double wanted =
        fps
            * (pauses.stream().mapToDouble(rest).sum()
                + held.stream().mapToDouble(Map.Entry::getValue).sum());
    double granted = Math.min(1, (movingFrames() - 2) / 2.0 / Math.max(1, wanted));
    List<Exposure> all = new ArrayList<>();
    pauses.forEach(
        pause ->
            all.add(
                new Exposure(
                    pause.at(),
                    Double.POSITIVE_INFINITY,
                    (int) (granted * fps * rest.applyAsDouble(pause)))));
    for (Map.Entry<Double, Double> glide : held) {
      int count = (int) (granted * fps * glide.getValue());
      IntStream.rangeClosed(1, count)
          .forEach(
              frame -> all.add(new Exposure(glide.getKey(), glide.getValue() * frame / count, 1)));
    }
    int resting = all.stream().mapToInt(Exposure::frames).sum();
    new FrameClock(span, fps, Math.min(duration, (movingFrames() - resting) / fps), 0)
        .times()
        .forEach(time -> all.add(new Exposure(time, 0, 1)));
    all.add(new Exposure(span.to(), Double.POSITIVE_INFINITY, frames() - movingFrames()));
    return all.stream().filter(exposure -> exposure.frames() > 0).sorted(IN_ORDER).toList();
  }

  private boolean covers(double time) {
    return time >= span.from() && time <= span.to();
  }

  public DoubleStream times() {
    return IntStream.range(0, movingFrames()).mapToDouble(this::timeOf);
  }
}
