package pfclab.storage;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import pfclab.document.Caption;
import pfclab.document.Lesson;
import pfclab.document.ViewKey;
import pfclab.scenario.Quantity;
import pfclab.spectral.Grid;
import pfclab.text.Decimal;

/** A [[caption]]: one line of a lesson. */
final class CaptionSection {
  static final Form<Caption> FORM = Form.repeated("caption");

  private static final Key<Double> AT = FORM.number(Quantity.AT, Caption::at);
  private static final Key<Double> UNTIL =
      FORM.key(
          "until",
          ValueType.TIME.orElse(Double.POSITIVE_INFINITY),
          Caption::until,
          caption -> Double.isFinite(caption.until()));
  private static final Key<String> TEXT =
      FORM.key("text", ValueType.TEXT.orElse(""), Caption::text);
  private static final Key<Boolean> PAUSE = FORM.key("pause", ValueType.FLAG, Caption::pause);
  private static final Key<Double> HOLD = FORM.number(ViewKey.HOLD, Caption::hold);

  private CaptionSection() {}

  static List<Caption> read(List<Section> sections, Grid grid) {
    Map<Double, Caption> captions = new HashMap<>();
    for (Section section : sections) {
      Caption caption = section.locatingErrors(() -> read(new Values(section, grid)));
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
    return List.copyOf(captions.values());
  }

  private static Caption read(Values values) {
    return new Caption(
        values.get(AT),
        values.get(UNTIL),
        values.get(TEXT),
        values.find(PAUSE).orElse(values.has(HOLD)),
        values.get(HOLD));
  }
}
