package pfclab.storage;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import pfclab.scenario.Decimal;
import pfclab.scenario.Parameter;

/** A scenario's captions, in order of time. They never change the result. */
public record Lesson(List<Caption> captions) {
  public static final Lesson NONE = new Lesson(List.of());
  public static final int MOST_CAPTIONS = 1000;

  public Lesson {
    captions = captions.stream().sorted(Comparator.comparingDouble(Caption::at)).toList();
  }

  static Lesson read(List<Section> sections) {
    Map<Double, Caption> captions = new HashMap<>();
    for (Section section : sections) {
      Caption caption =
          section.blaming(
              () ->
                  new Caption(
                      section.number(Parameter.AT),
                      section
                          .find("until")
                          .map(entry -> entry.number(Parameter.AT))
                          .orElse(Double.POSITIVE_INFINITY),
                      section.find("text").map(Entry::text).orElse(""),
                      section.flag("pause", section.find("hold").isPresent()),
                      section.number(Parameter.HOLD)));
      if (captions.put(caption.at(), caption) != null) {
        throw section.invalid(
            "another caption is also at t = "
                + Decimal.exact(caption.at())
                + ", so one would never show");
      }
      if (captions.size() > MOST_CAPTIONS) {
        throw section.invalid("a scenario may have at most " + MOST_CAPTIONS + " captions");
      }
    }
    return new Lesson(List.copyOf(captions.values()));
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
