package pfclab.benchmarks;

import java.nio.file.Path;
import java.util.logging.Level;
import java.util.logging.Logger;
import java.util.stream.DoubleStream;
import javafx.application.Platform;
import javafx.geometry.Rectangle2D;
import javafx.stage.Screen;
import pfclab.replay.TimeLeft;

/** Times a launch until the field is on the screen. The display must be otherwise empty. */
public final class StartUp {
  private static final int ROUNDS = 5;

  private StartUp() {}

  /** The arguments are the command. */
  public static void main(String[] arguments) throws Exception {
    Logger.getLogger("javafx").setLevel(Level.SEVERE);
    Platform.startup(() -> {});
    double[] seconds = new double[ROUNDS];
    for (int round = 0; round < ROUNDS; round++) {
      while (WindowTimings.onFx(StartUp::showsTheField)) {
        Thread.sleep(200);
      }
      ProcessBuilder command = new ProcessBuilder(arguments).inheritIO();
      command
          .environment()
          .put("XDG_STATE_HOME", Path.of("target/state").toAbsolutePath().toString());
      double start = TimeLeft.now();
      Process window = command.start();
      while (!WindowTimings.onFx(StartUp::showsTheField)) {
        Thread.sleep(40);
      }
      seconds[round] = TimeLeft.now() - start;
      window.destroy();
      window.waitFor();
    }
    System.out.println(
        String.join(" ", arguments)
            + " shows its first frame after "
            + Median.of(DoubleStream.of(seconds))
            + " s");
    System.exit(0);
  }

  /** Only the field is both bright and blue in the middle of the window. */
  private static boolean showsTheField() {
    Rectangle2D screen = Screen.getPrimary().getBounds();
    javafx.scene.paint.Color middle =
        new javafx.scene.robot.Robot().getPixelColor(screen.getWidth() / 2, screen.getHeight() / 2);
    return middle.getBrightness() > 0.3 && middle.getSaturation() > 0.3;
  }
}
