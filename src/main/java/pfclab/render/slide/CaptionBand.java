package pfclab.render.slide;

import java.awt.Graphics2D;
import java.awt.Rectangle;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.DoubleStream;
import pfclab.storage.Caption;
import pfclab.storage.Lesson;

/** The room at the foot of a slide for a lesson's captions. It is as high as the longest needs. */
final class CaptionBand {
  private static final double TEXT_EMS = 1.2;

  private final Layout layout;
  private final Lesson lesson;
  private final Map<String, Title> texts = new HashMap<>();
  private final double height;

  CaptionBand(Layout layout, Subject subject) {
    this.layout = layout;
    lesson = layout.lessonOf(subject.document());
    Stretch stretch = subject.stretch();
    DoubleStream.concat(
            DoubleStream.of(stretch.from()),
            lesson.captions().stream()
                .mapToDouble(Caption::at)
                .filter(at -> at > stretch.from() && at <= stretch.to()))
        .mapToObj(lesson::textAt)
        .forEach(
            text ->
                texts.put(
                    text,
                    new Title(text, false, TEXT_EMS * layout.look().em(), layout.page().width, 2)));
    height = texts.values().stream().mapToDouble(Title::height).max().orElse(0);
  }

  /** Its height and the gap above it, or nothing if no caption shows. */
  int room() {
    return height == 0 ? 0 : (int) (height + 0.5 * layout.look().em());
  }

  void paint(Graphics2D graphics, double time) {
    Title text = texts.get(lesson.textAt(time));
    if (text != null) {
      Rectangle page = layout.page();
      text.paintCentered(
          graphics,
          page.getCenterX(),
          page.getMaxY() + 0.4 * layout.look().em() - (height + text.height()) / 2,
          layout.look());
    }
  }
}
