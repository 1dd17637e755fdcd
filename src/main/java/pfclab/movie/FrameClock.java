package pfclab.movie;

import java.util.Comparator;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import pfclab.document.Caption;
import pfclab.document.Lesson;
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
  public static final double USUAL_FPS = 30;
  public static final double USUAL_DURATION = 20;

  private static final double MOST_FPS = 120;
  private static final double LONGEST_DURATION = 3600;

  /** A logarithm has no zero, so a clock that starts there runs on log(1 + this·t/to). */
  private static final double RANGE_FROM_ZERO = 1000;

  public FrameClock {
    require(
        fps >= 1 && fps <= MOST_FPS, "fps", fps, "must be from 1 to " + Decimal.exact(MOST_FPS));
    require(
        Math.round(duration * fps) >= 2 && duration <= LONGEST_DURATION,
        "duration",
        duration,
        "must be long enough for two frames, and at most "
            + Decimal.exact(LONGEST_DURATION)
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

  /** A time, and the number of frames that show it. */
  public record Shot(double time, int frames) {}

  /** All the frames. A lesson's pauses become holds, which may take up to half of the movie. */
  public List<Shot> shots(Lesson lesson) {
    List<Caption> pauses =
        lesson.captions().stream()
            .filter(
                caption ->
                    caption.pause() && caption.at() >= span.from() && caption.at() <= span.to())
            .toList();
    double wanted = fps * pauses.stream().mapToDouble(Caption::hold).sum();
    double granted = Math.min(1, (movingFrames() - 2) / 2.0 / Math.max(1, wanted));
    List<Shot> rests =
        pauses.stream()
            .map(pause -> new Shot(pause.at(), (int) (granted * fps * pause.hold())))
            .toList();
    int resting = rests.stream().mapToInt(Shot::frames).sum();
    FrameClock between =
        new FrameClock(span, fps, Math.min(duration, (movingFrames() - resting) / fps), 0);
    return Stream.of(
            between.times().mapToObj(time -> new Shot(time, 1)),
            rests.stream(),
            Stream.of(new Shot(span.to(), frames() - movingFrames())))
        .flatMap(shots -> shots)
        .filter(shot -> shot.frames() > 0)
        .sorted(Comparator.comparingDouble(Shot::time))
        .toList();
  }

  public DoubleStream times() {
    return IntStream.range(0, movingFrames()).mapToDouble(this::timeOf);
  }
}
