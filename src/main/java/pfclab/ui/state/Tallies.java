package pfclab.ui.state;

import java.util.ArrayList;
import java.util.List;
import javafx.application.Platform;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import pfclab.analysis.Tally;
import pfclab.live.RenderWorker;
import pfclab.live.Surveyor;

/** The view model of the crystal's charts. Nothing is analysed unless one of them is on screen. */
public final class Tallies implements AutoCloseable {
  private final Lab lab;
  private final Surveyor surveyor;
  private final ObjectProperty<List<Tally>> latest = new SimpleObjectProperty<>(List.of());
  private final List<ObservableValue<Boolean>> demands = new ArrayList<>();

  Tallies(Lab lab, RenderWorker renderer) {
    this.lab = lab;
    surveyor =
        new Surveyor(
            renderer,
            lab.worker(),
            all -> Platform.runLater(() -> latest.set(all)),
            notice -> Platform.runLater(() -> lab.notices().tell(notice)));
    lab.frame().subscribe((before, after) -> follow());
  }

  public void keepWhile(ObservableValue<Boolean> shown) {
    demands.add(shown);
    shown.subscribe(now -> follow());
  }

  private void follow() {
    surveyor.follow(
        demands.stream().anyMatch(ObservableValue::getValue) ? lab.scenario().get() : null);
  }

  public ReadOnlyObjectProperty<List<Tally>> latest() {
    return latest;
  }

  @Override
  public void close() {
    surveyor.close();
  }
}
