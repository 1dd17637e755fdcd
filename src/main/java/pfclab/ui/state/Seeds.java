package pfclab.ui.state;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import javafx.beans.binding.Bindings;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.DoubleProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleDoubleProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import pfclab.analysis.Place;
import pfclab.live.SimulationWorker;
import pfclab.scenario.Edit;
import pfclab.scenario.Patch;
import pfclab.scenario.Point;
import pfclab.scenario.Quantity;
import pfclab.scenario.Region;
import pfclab.scenario.Scenario;
import pfclab.spectral.Grid;

/** The view model of the seed tools, and of the selected seed. */
public final class Seeds {
  /** The shapes that a seed can be given by hand. A slab is as high as the box. */
  public enum Shape {
    DISK,
    RECTANGLE,
    SLAB
  }

  /** Strong enough that a dab of noise starts a crystal within seconds. */
  private static final double BRUSH_NOISE = 0.5;

  private final ShownRun run;
  private final SimulationWorker solver;
  private final ObjectProperty<Tool> tool = new SimpleObjectProperty<>(Tool.CRYSTAL);
  private final BooleanProperty brush = new SimpleBooleanProperty(true);
  private final ObjectProperty<Shape> shape = new SimpleObjectProperty<>(Shape.DISK);
  private final DoubleProperty size =
      new SimpleDoubleProperty(Quantity.PATCH_SIZE.defaultValue().orElseThrow());
  private final DoubleProperty angle = new SimpleDoubleProperty();
  private final DoubleProperty noise = new SimpleDoubleProperty(BRUSH_NOISE);
  private final ObjectProperty<OptionalInt> selectedId =
      new SimpleObjectProperty<>(OptionalInt.empty());
  private final ObjectProperty<List<Place>> line = new SimpleObjectProperty<>(List.of());
  private final ObservableValue<List<Patch>> all;
  private final ObservableValue<Optional<Patch>> selected;

  Seeds(ShownRun run, SimulationWorker solver) {
    this.solver = solver;
    this.run = run;
    all = run.scenario().map(scenario -> scenario.timeline().patches());
    selected =
        Bindings.createObjectBinding(
            () ->
                all.getValue().stream()
                    .filter(patch -> selectedId.get().equals(OptionalInt.of(patch.id())))
                    .findAny(),
            all,
            selectedId);
    run.onOpened(() -> select(Optional.empty()));
    run.scenario().map(Scenario::grid).subscribe(grid -> line.set(lineAcross(grid)));
  }

  private static List<Place> lineAcross(Grid grid) {
    return List.of(new Place(0, grid.length(1) / 2), new Place(grid.length(0), grid.length(1) / 2));
  }

  public ShownRun run() {
    return run;
  }

  public void place(Patch seed) {
    solver.place(seed, run.screenTime());
  }

  /** A seed of this kind with the tools' settings. It gets its id and time when it is placed. */
  public Patch draft(Patch.Kind kind, Region region) {
    return new Patch(
        1,
        0,
        Edit.Origin.HAND,
        kind,
        region,
        kind.hasLattice() ? angle.get() : 0,
        kind == Patch.Kind.NOISE ? OptionalDouble.of(noise.get()) : OptionalDouble.empty(),
        true);
  }

  public void select(Optional<Patch> seed) {
    selectedId.set(seed.stream().mapToInt(Patch::id).findAny());
  }

  /** Changes a seed, and recomputes the run from the time it was placed. */
  public void change(int id, UnaryOperator<Patch> change) {
    solver.changeSeed(id, seed -> Optional.of(change.apply(seed)));
  }

  public ObservableValue<List<Patch>> all() {
    return all;
  }

  public ObservableValue<Optional<Patch>> selected() {
    return selected;
  }

  public ObjectProperty<Tool> tool() {
    return tool;
  }

  /** Whether dragging noise or melt paints a stroke, and not a disk. */
  public BooleanProperty brush() {
    return brush;
  }

  public ObjectProperty<Shape> shape() {
    return shape;
  }

  /**
   * The region of the chosen shape. A disk takes only the width, and a slab is always right round
   * the box.
   */
  public Region regionAt(Point center, double width, double height) {
    Grid grid = run.grid();
    boolean slab = shape.get() == Shape.SLAB;
    return shape.get() == Shape.DISK || grid.dimension() == 1
        ? Region.disk(center, width)
        : new Region(
            Region.Shape.RECTANGLE,
            slab ? new Point(center.x(), grid.length(1) / 2, center.z()) : center,
            IntStream.range(0, grid.dimension())
                .mapToObj(axis -> axis == 0 ? width : slab ? grid.length(axis) : height)
                .toList(),
            List.of());
  }

  public DoubleProperty size() {
    return size;
  }

  public DoubleProperty angle() {
    return angle;
  }

  public DoubleProperty noise() {
    return noise;
  }

  /** The two ends of the line that the profile is taken along. */
  public ObjectProperty<List<Place>> line() {
    return line;
  }
}
