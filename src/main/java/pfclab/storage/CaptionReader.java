package pfclab.storage;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import pfclab.document.Caption;
import pfclab.document.Lesson;
import pfclab.document.ViewKey;
import pfclab.scenario.Quantity;
import pfclab.text.Decimal;

/** Reads a scenario's [[caption]] sections. */
final class CaptionReader {
  private CaptionReader() {}

  static Lesson read(List<Section> sections) {
    Map<Double, Caption> captions = new HashMap<>();
    for (Section section : sections) {
      Caption caption = section.locatingErrors(() -> read(section));
      if (captions.put(caption.at(), caption) != null) {
        throw section.invalid(
            "another caption is also at t = "
                + Decimal.exact(caption.at())
                + ", so one would never show");
      }
      if (captions.size() > Lesson.MOST_CAPTIONS) {
        throw section.invalid("a scenario may have at most " + Lesson.MOST_CAPTIONS + " captions");
      }
    }
    return new Lesson(List.copyOf(captions.values()));
  }

  private static Caption read(Section section) {
    return new Caption(
        section.number(Quantity.AT),
        section
            .find("until")
            .map(entry -> entry.number(Quantity.AT))
            .orElse(Double.POSITIVE_INFINITY),
        section.find("text").map(Entry::text).orElse(""),
        section.flag("pause", section.find("hold").isPresent()),
        section.number(ViewKey.HOLD));
  }
}
