package pfclab.ui.shell;

import atlantafx.base.theme.Styles;
import java.util.List;
import java.util.function.DoubleConsumer;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;
import pfclab.document.ViewKey;
import pfclab.render.Scale;
import pfclab.text.Decimal;
import pfclab.text.Typeset;
import pfclab.ui.controls.NumberField;
import pfclab.ui.controls.ScaledSlider;
import pfclab.ui.controls.Widgets;
import pfclab.ui.state.Display;
import pfclab.ui.state.Notices;
import pfclab.ui.state.RunControls;
import pfclab.ui.state.ShownRun;

/** Play, the speed and the clock, which both the top bar and Present have. */
final class PlayControls {
  /** The slider's last notch means as fast as possible. */
  private static final Scale SPEEDS = new Scale(0.1, 1000, true);

  private PlayControls() {}

  static Button restart(RunControls controls) {
    return Widgets.iconButton(
        Feather.SKIP_BACK,
        "restart",
        "Restart from the starting seeds, with the controls as they are now (R)",
        controls::restart);
  }

  static Button play(RunControls controls) {
    Button play =
        Widgets.iconButton(Feather.PLAY, "play", "Play or pause (Space)", controls::togglePlaying);
    play.getStyleClass().remove(Styles.FLAT);
    play.getStyleClass().add(Styles.ACCENT);
    controls
        .playing()
        .subscribe(
            playing -> play.setGraphic(new FontIcon(playing ? Feather.PAUSE : Feather.PLAY)));
    return play;
  }

  static Label clock(ShownRun run) {
    Label time = Widgets.label("", "clock");
    time.setId("time");
    run.frame().subscribe(frame -> time.setText("t = " + Typeset.time(run.screenTime())));
    return time;
  }

  static List<Node> speed(Display display, Notices notices) {
    String help = ViewKey.SPEED.help() + " The far right, or “max”, is as fast as possible.";
    DoubleConsumer set = speed -> display.changeView(view -> view.withSpeed(speed));
    ScaledSlider slider =
        new ScaledSlider(
            SPEEDS, speed -> set.accept(speed >= SPEEDS.high() ? Double.POSITIVE_INFINITY : speed));
    Widgets.described(slider, "speed-slider", "Speed", help);
    NumberField field =
        new NumberField(
            "speed",
            "Speed",
            help,
            text ->
                set.accept(
                    text.strip().equalsIgnoreCase("max")
                        ? Double.POSITIVE_INFINITY
                        : ViewKey.SPEED.check(Decimal.parse(text))));
    field.reportTo(notices);
    display
        .view()
        .subscribe(
            view -> {
              slider.show(view.speed());
              field.show(Double.isInfinite(view.speed()) ? "max" : Decimal.exact(view.speed()));
            });
    return List.of(Widgets.label("Speed"), slider, field);
  }
}
