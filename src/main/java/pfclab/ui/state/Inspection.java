package pfclab.ui.state;

import java.math.RoundingMode;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.Future;
import java.util.stream.IntStream;
import javafx.beans.binding.Bindings;
import javafx.beans.value.ObservableValue;
import pfclab.analysis.Analyser;
import pfclab.analysis.BurgersCircuit;
import pfclab.analysis.Crystal;
import pfclab.analysis.CrystalStats;
import pfclab.analysis.GrainCurves;
import pfclab.analysis.Place;
import pfclab.analysis.SampledGrain;
import pfclab.document.Picks;
import pfclab.live.RenderWorker;
import pfclab.model.Lattice;
import pfclab.render.field.Probe;
import pfclab.scenario.Point;
import pfclab.simulation.MemoryBudget;
import pfclab.simulation.Snapshot;
import pfclab.spectral.Deformation;
import pfclab.spectral.Grid;
import pfclab.text.Decimal;

/**
 * The view model of the Inspect tool: it picks a dislocation or a grain, and keeps track of that
 * grain.
 */
public final class Inspection {
  /** A click this near to a core picks the dislocation, and not its grain. */
  private static final double NEAR_A_CORE = 1.3 * Lattice.TYPICAL_SPACING;

  private record Found(
      Optional<BurgersCircuit> circuit,
      Optional<Place> inAGrain,
      double time,
      Deformation deformation) {}

  private final PictureSource pictures;
  private final Display display;
  private final Appearance appearance;
  private final Notices notices;
  private final ObservableValue<List<Optional<SampledGrain>>> followed;

  public Inspection(PictureSource pictures, Appearance appearance, Notices notices) {
    this.pictures = pictures;
    this.appearance = appearance;
    this.notices = notices;
    display = pictures.display();
    followed =
        Bindings.createObjectBinding(
            this::findFollowed, pictures.stats().latest(), display.view(), display.run().frame());
    pictures.stats().numberGrainsWhile(display.followed().map(Optional::isPresent));
  }

  /**
   * For each run, the followed grain at about the time on screen. It is empty while none is
   * followed.
   */
  public ObservableValue<List<Optional<SampledGrain>>> followed() {
    return followed;
  }

  private List<Optional<SampledGrain>> findFollowed() {
    double now = display.run().screenTime();
    return display.view().get().picks().grain().stream()
        .flatMap(
            grain ->
                IntStream.rangeClosed(0, display.run().document().get().variants().size())
                    .mapToObj(
                        run -> {
                          List<CrystalStats> samples =
                              CrystalStats.ofRun(pictures.stats().latest().get().present(), run);
                          int number =
                              GrainCurves.grainAt(samples, grain.time(), grain.place()).orElse(0);
                          return samples.stream()
                              .min(
                                  Comparator.comparingDouble(
                                      sample -> Math.abs(sample.time() - now)))
                              .flatMap(sample -> sample.grain(number));
                        }))
        .toList();
  }

  public void pick(Probe probe) {
    Optional<String> reason =
        display.run().grid().dimension() != 2
            ? Optional.of(
                display.run().grid().dimension() == 1
                    ? "a line has no atoms."
                    : "choose a layer that shows the atoms, such as Structure.")
            : display.run().whyNot(MemoryBudget.Analysis.CHARTS);
    if (reason.isPresent()) {
      notices.warn("Nothing was inspected: " + reason.get());
      return;
    }
    Future<RenderWorker.Shown> copy = pictures.copyOfShown();
    pictures
        .painter()
        .run(
            () -> {
              List<Snapshot> runs = copy.get().snapshot().runs();
              return find(runs.get(Math.min(probe.run(), runs.size() - 1)), probe.place());
            },
            this::show,
            "Nothing was inspected");
  }

  /**
   * Picks out the atom of a box of spheres that lies at a place. With no place, it lets go of the
   * last one.
   */
  public void pickAtom(Optional<Point> place) {
    if (place.isPresent()) {
      change(display.view().get().picks().withAtom(place));
    } else if (!clear()) {
      notices.inform("There is no atom there.");
    }
  }

  private static Found find(Snapshot snapshot, Point clicked) {
    Grid grid = snapshot.box();
    Deformation deformation = snapshot.deformation();
    Place place = Place.of(clicked, deformation);
    if (grid.dimension() != 2) {
      throw new CancellationException();
    }
    Crystal crystal = new Analyser().of(snapshot).crystal();
    Optional<Place> inAGrain =
        crystal
            .atomNearest(place, grid)
            .filter(atom -> atom.place().offsetFrom(place, grid).length() < Lattice.TYPICAL_SPACING)
            .filter(
                atom -> {
                  int index = crystal.atoms().indexOf(atom);
                  return crystal.grains().stream()
                      .anyMatch(grain -> grain.members().contains(index));
                })
            .map(atom -> atom.place().undeformed(deformation));
    return new Found(
        BurgersCircuit.near(place, NEAR_A_CORE, crystal, grid),
        inAGrain,
        snapshot.time(),
        deformation);
  }

  private void show(Found found) {
    Picks picks = display.view().get().picks();
    if (found.circuit().isPresent()) {
      change(
          picks.withCircuit(
              Optional.of(pointAt(found.circuit().get().core().undeformed(found.deformation())))));
      if (found.circuit().get().path().isEmpty()) {
        notices.inform(
            "Other defects or the liquid leave no room for a circuit round this dislocation alone.");
      }
    } else if (found.inAGrain().isPresent()) {
      Picks.Grain grain =
          new Picks.Grain(
              Decimal.round(found.time(), 6, RoundingMode.DOWN), pointAt(found.inAGrain().get()));
      change(Picks.NONE.following(Optional.of(grain)));
      appearance.chartsShown().set(true);
      appearance.sideTab().set(SideTab.CRYSTAL);
    } else if (!clear()) {
      notices.inform("There is no grain or dislocation there.");
    }
  }

  /** Tells whether anything had been picked. */
  public boolean clear() {
    boolean any = !display.view().get().picks().equals(Picks.NONE);
    change(Picks.NONE);
    return any;
  }

  private void change(Picks picks) {
    display.changeView(view -> view.withPicks(picks));
  }

  private static Point pointAt(Place place) {
    return new Point(Decimal.roundToPlaces(place.x(), 1), Decimal.roundToPlaces(place.y(), 1), 0);
  }
}
