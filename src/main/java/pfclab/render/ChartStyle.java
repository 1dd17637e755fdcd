package pfclab.render;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Font;
import java.awt.Stroke;
import java.util.List;

/**
 * The colours and the text size of charts and labels. Every other length follows the text size.
 *
 * @param em the text size, in pixels
 */
public record ChartStyle(boolean dark, double em) {
  public Color ground() {
    return pick(0xFFFFFF, 0x0D1117);
  }

  public Color plotGround() {
    return pick(0xF6F8FA, 0x161B22);
  }

  public Color text() {
    return pick(0x24292F, 0xE6EDF3);
  }

  public Color mutedText() {
    return pick(0x57606A, 0x9DA7B3);
  }

  /** For a future that was replaced. */
  public Color abandoned() {
    return pick(0xB4BCC6, 0x565F6B);
  }

  public Color gridLine() {
    return pick(0xDDE2E8, 0x2A303A);
  }

  public Color blue() {
    return pick(0x0969DA, 0x58A6FF);
  }

  public Color orange() {
    return pick(0xC25E00, 0xF5A742);
  }

  public Color green() {
    return pick(0x12805C, 0x3FCF9A);
  }

  public Color red() {
    return pick(0xCF222E, 0xFF7B72);
  }

  public Color purple() {
    return pick(0x8250DF, 0xBC8CFF);
  }

  /** The colour of one of the runs that are compared. */
  public Color ofRun(int index) {
    return List.of(blue(), orange(), green()).get(index);
  }

  public Font heading() {
    return Typeface.font(0.96 * em, true);
  }

  public Font small() {
    return Typeface.font(0.9 * em, false);
  }

  public Stroke line(double ems) {
    return new BasicStroke((float) (ems * em), BasicStroke.CAP_ROUND, BasicStroke.JOIN_ROUND);
  }

  public Stroke dashes(double ems) {
    return new BasicStroke(
        (float) (ems * em),
        BasicStroke.CAP_BUTT,
        BasicStroke.JOIN_ROUND,
        1,
        new float[] {(float) (0.4 * em), (float) (0.35 * em)},
        0);
  }

  private Color pick(int onLight, int onDark) {
    return new Color(dark ? onDark : onLight);
  }
}
