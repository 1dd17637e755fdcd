package pfclab.document;

import java.util.Comparator;
import java.util.List;

/** A scenario's captions, in order of time. They never change the result. */
public record Lesson(List<Caption> captions) {
  public static final Lesson NONE = new Lesson(List.of());
  public static final int MOST_CAPTIONS = 1000;

  public Lesson {
    captions = captions.stream().sorted(Comparator.comparingDouble(Caption::at)).toList();
  }

  public boolean hasText() {
    return captions.stream().anyMatch(caption -> !caption.text().isEmpty());
  }

  /** Empty where none shows. */
  public String textAt(double time) {
    return captions.stream()
        .filter(caption -> caption.at() <= time)
        .reduce((earlier, later) -> later)
        .filter(caption -> time < caption.until())
        .map(Caption::text)
        .orElse("");
  }

  /** Infinite if there is none. */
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
}
