package pfclab.document;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import pfclab.scenario.InvalidValueException;
import pfclab.text.Decimal;

/**
 * A scenario's captions and shots, each in order of time, and its setup. They never change the
 * result.
 */
public record Lesson(List<Caption> captions, List<Shot> shots, LessonSetup setup) {
  public static final Lesson NONE = new Lesson(List.of());
  public static final int MOST_CAPTIONS = 1000;
  public static final int MOST_SHOTS = 1000;

  public Lesson {
    captions = captions.stream().sorted(Comparator.comparingDouble(Caption::at)).toList();
    shots = shots.stream().sorted(Comparator.comparingDouble(Shot::at)).toList();
    if (captions.size() > MOST_CAPTIONS || shots.size() > MOST_SHOTS) {
      throw new InvalidValueException(
          "the number of captions or shots",
          Integer.toString(Math.max(captions.size(), shots.size())),
          "must be at most " + MOST_SHOTS);
    }
    for (int i = 1; i < captions.size(); i++) {
      if (captions.get(i).at() == captions.get(i - 1).at()) {
        throw new InvalidValueException(
            "caption.at", Decimal.exact(captions.get(i).at()), "is the time of another caption");
      }
    }
  }

  public Lesson(List<Caption> captions) {
    this(captions, List.of(), LessonSetup.USUAL);
  }

  public Lesson withCaptions(List<Caption> others) {
    return new Lesson(others, shots, setup);
  }

  public Lesson withShots(List<Shot> others) {
    return new Lesson(captions, others, setup);
  }

  public Lesson with(LessonSetup other) {
    return new Lesson(captions, shots, other);
  }

  public Lesson mapShots(UnaryOperator<Shot> change) {
    return withShots(shots.stream().map(change).toList());
  }

  public boolean hasText() {
    return captions.stream().anyMatch(caption -> !caption.text().isEmpty());
  }

  /** Returns the text of the caption that shows at a time, or an empty string if none does. */
  public String textAt(double time) {
    return captionAt(time).map(Caption::text).orElse("");
  }

  private Optional<Caption> captionAt(double time) {
    return captions.stream()
        .filter(caption -> caption.at() <= time)
        .reduce((earlier, later) -> later)
        .filter(caption -> time < caption.until());
  }

  /**
   * Returns the captions that show at any of these times. One that gave way to a caption which is
   * left out still ends at that caption's time.
   */
  public List<Caption> captionsAt(DoubleStream times) {
    Set<Caption> shown =
        times.mapToObj(this::captionAt).flatMap(Optional::stream).collect(Collectors.toSet());
    List<Caption> kept = new ArrayList<>();
    for (int i = 0; i < captions.size(); i++) {
      Caption caption = captions.get(i);
      if (shown.contains(caption)) {
        boolean nextIsLeftOut = i + 1 < captions.size() && !shown.contains(captions.get(i + 1));
        kept.add(nextIsLeftOut ? caption.endingBy(captions.get(i + 1).at()) : caption);
      }
    }
    return kept;
  }

  /** Returns the time of the first pause after this time, or infinity if there is none. */
  public double pauseAfter(double time) {
    return captions.stream()
        .filter(Caption::pause)
        .mapToDouble(Caption::at)
        .filter(at -> at > time)
        .findFirst()
        .orElse(Double.POSITIVE_INFINITY);
  }

  public boolean pausesAt(double time) {
    return captions.stream().anyMatch(caption -> caption.pause() && caption.at() == time);
  }

  /** Returns the shots that begin at or before a time. */
  public List<Shot> shotsBy(double time) {
    return shots.stream().filter(shot -> shot.at() <= time).toList();
  }
}
