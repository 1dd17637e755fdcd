package pfclab.ui.shell;

import atlantafx.base.theme.PrimerDark;
import atlantafx.base.theme.PrimerLight;
import java.nio.charset.StandardCharsets;
import java.util.Base64;
import javafx.application.Application;
import javafx.beans.property.DoubleProperty;
import javafx.scene.Scene;
import javafx.scene.text.Font;
import pfclab.render.Typeface;
import pfclab.storage.Resources;
import pfclab.ui.state.Appearance;
import pfclab.ui.state.Workspace;

/** Applies the light or dark theme, and sizes the text to the window. */
public final class Theme {
  private static final double SMALLEST_TEXT = 14;

  /** Text grows a little more slowly than the window, which leaves more room for the picture. */
  private static final double GROWTH = 0.65;

  private static final double PRESENTING_FACTOR = 1.2;

  /**
   * GTK reports a side this long for a moment while a window opens. Following it would style every
   * control twice more.
   */
  private static final double PLACEHOLDER_SIDE = 200;

  private static boolean hasTheTypeface;

  private Theme() {}

  /** Call it before making any control, or the toolkit's own theme would be loaded first. */
  static void choose(Appearance appearance) {
    appearance.dark().subscribe(Theme::load);
  }

  /**
   * Loads the typeface and a theme. A call before there is a window shortens the window's start.
   */
  public static void load(boolean dark) {
    if (!hasTheTypeface) {
      hasTheTypeface = true;
      Typeface.files().forEach(file -> Font.loadFont(file.toExternalForm(), SMALLEST_TEXT));
    }
    Application.setUserAgentStylesheet(
        (dark ? new PrimerDark() : new PrimerLight()).getUserAgentStylesheetBSS());
  }

  /** Call it before filling the scene, or every control would be styled twice. */
  static void apply(Scene scene, Appearance appearance) {
    DoubleProperty em = appearance.em();
    Runnable resize =
        () -> {
          if (Math.min(scene.getWidth(), scene.getHeight()) > PLACEHOLDER_SIDE) {
            em.set(textSize(scene, appearance));
          }
        };
    scene.widthProperty().subscribe(width -> resize.run());
    scene.heightProperty().subscribe(height -> resize.run());
    appearance.workspace().subscribe(workspace -> resize.run());
    String sheet = Resources.url("assets/styles/lab.css").toExternalForm();
    em.subscribe(size -> scene.getStylesheets().setAll(sheet, sizes(size.intValue())));
  }

  private static double textSize(Scene scene, Appearance appearance) {
    double room = Math.min(scene.getWidth() / 1280, scene.getHeight() / 700);
    double boost = appearance.isIn(Workspace.PRESENTING).get() ? PRESENTING_FACTOR : 1;
    return Math.rint(boost * SMALLEST_TEXT * (1 + GROWTH * Math.max(0, room - 1)));
  }

  /** Icons cannot be sized in em: Ikonli feeds an icon's size back into its own font. */
  private static String sizes(int em) {
    String rules =
        ".root { -fx-font-size: "
            + em
            + "px; } .ikonli-font-icon { -fx-icon-size: "
            + Math.round(1.15 * em)
            + "px; }";
    return "data:text/css;base64,"
        + Base64.getEncoder().encodeToString(rules.getBytes(StandardCharsets.UTF_8));
  }
}
