package pfclab.ui.shell;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import javafx.beans.binding.Bindings;
import javafx.beans.value.ObservableValue;
import javafx.scene.control.Label;
import org.controlsfx.control.StatusBar;
import pfclab.document.Tool;
import pfclab.document.ViewSettings;
import pfclab.live.RunStatus;
import pfclab.scenario.Point;
import pfclab.simulation.HistoryRow;
import pfclab.text.Spelling;
import pfclab.text.Typeset;
import pfclab.ui.controls.Widgets;
import pfclab.ui.state.Display;
import pfclab.ui.state.Seeds;

/** The bottom bar: what the solver is doing, and what is under the pointer. */
final class StatusLine extends StatusBar {
  private static final long NANOS_BETWEEN_UPDATES = 200_000_000;

  private long lastUpdate;

  StatusLine(Display display, Seeds seeds, ObservableValue<Boolean> steering) {
    Label probe = Widgets.label("");
    probe.setId("probe");
    setText("");
    setId("status");
    getRightItems().add(Widgets.shownWhen(probe, steering));
    probe
        .textProperty()
        .bind(
            Bindings.createStringBinding(
                () -> probeText(display, seeds.tool().get()),
                display.view(),
                display.pointer(),
                display.reading(),
                seeds.tool()));
    display.run().onStatus(status -> show(status, display.view().get().speed()));
  }

  private void show(RunStatus status, double wantedSpeed) {
    // Numbers that change sixty times a second cannot be read.
    if (!status.playing() || System.nanoTime() - lastUpdate > NANOS_BETWEEN_UPDATES) {
      lastUpdate = System.nanoTime();
      setText(describe(status, wantedSpeed));
    }
  }

  private static String describe(RunStatus status, double wantedSpeed) {
    HistoryRow row = status.latestRow();
    List<String> parts = new ArrayList<>(List.of("step " + row.step()));
    if (row.isStep()) {
      parts.add("τ " + Typeset.number(row.report().tau(), 2));
      parts.add(Spelling.counted(row.report().iterations(), "iteration"));
    }
    parts.add(
        status.playing()
            ? (status.stepsPerSecond() < 10
                    ? Typeset.fixed(status.stepsPerSecond(), 1)
                    : Long.toString(Math.round(status.stepsPerSecond())))
                + " steps/s"
            : "paused");
    if (status.fallsShortOf(wantedSpeed)) {
      parts.add("the solver's top speed here is " + Typeset.number(status.timePerSecond(), 2));
    }
    return String.join("  ·  ", parts);
  }

  /** The place under the pointer and what is shown there, or with no pointer the tool's help. */
  private static String probeText(Display display, Tool tool) {
    if (display.pointer().get().isEmpty()) {
      ViewSettings view = display.view().get();
      if (view.showsSpheres(display.run().grid())) {
        return tool.helpAmongSpheres();
      }
      return view.layer().isAMap()
          ? tool.help().replaceFirst("(?<=\\.) (Drag it|In three).*", "")
          : "";
    }
    Point place = display.pointer().get().get().place();
    String reading = display.reading().get();
    return IntStream.range(0, display.run().grid().dimension())
            .mapToObj(axis -> "xyz".charAt(axis) + " " + Typeset.fixed(place.along(axis), 1))
            .collect(Collectors.joining("    "))
        + (reading.isEmpty() ? "" : "   " + reading);
  }
}
