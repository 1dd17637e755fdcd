package pfclab.render.slide;

import java.awt.Graphics2D;
import java.awt.Rectangle;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.DoubleStream;
import pfclab.document.Caption;
import pfclab.document.Lesson;

/** The room at the foot of a slide for a lesson's captions. It is as high as the longest needs. */
final class CaptionBand {
  private static final double TEXT_EMS = 1.2;

  private final Layout layout;
  private final Lesson lesson;
  private final Map<String, Title> texts = new HashMap<>();
  private final double height;

  CaptionBand(Layout layout, SlideContent content) {
    this.layout = layout;
    lesson = layout.lessonOf(content.document());
    TimeSpan span = content.span();
    DoubleStream.concat(
            DoubleStream.of(span.from()),
            lesson.captions().stream()
                .mapToDouble(Caption::at)
                .filter(at -> at > span.from() && at <= span.to()))
        .mapToObj(lesson::textAt)
        .forEach(
            text ->
                texts.put(
                    text,
                    new Title(
                        text, false, TEXT_EMS * layout.style().em(), layout.page().width, 2)));
    height = texts.values().stream().mapToDouble(Title::height).max().orElse(0);
  }

  /** Its height and the gap above it, or nothing if no caption shows. */
  int room() {
    return height == 0 ? 0 : (int) (height + 0.5 * layout.style().em());
  }

  void paint(Graphics2D graphics, double time) {
    Title text = texts.get(lesson.textAt(time));
    if (text != null) {
      Rectangle page = layout.page();
      text.paintCentered(
          graphics,
          page.getCenterX(),
          page.getMaxY() + 0.4 * layout.style().em() - (height + text.height()) / 2,
          layout.style());
    }
  }
}
