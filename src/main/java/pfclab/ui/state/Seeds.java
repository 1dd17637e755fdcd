package pfclab.ui.state;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import javafx.beans.binding.Bindings;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.DoubleProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleDoubleProperty;
import javafx.beans.value.ObservableValue;
import pfclab.analysis.Place;
import pfclab.document.Document;
import pfclab.document.Tool;
import pfclab.live.SimulationWorker;
import pfclab.model.Lattice;
import pfclab.scenario.Edit;
import pfclab.scenario.Patch;
import pfclab.scenario.Placed;
import pfclab.scenario.Point;
import pfclab.scenario.Region;
import pfclab.scenario.Scenario;
import pfclab.scenario.Turn;
import pfclab.scenario.Zone;
import pfclab.spectral.Grid;

/** The view model of the tools that place seeds and zones, and of the selected one. */
public final class Seeds {
  /** The shapes that a seed can be given by hand. A slab is as high as the box. */
  public enum Shape {
    DISK,
    RECTANGLE,
    SLAB;

    public String labelIn(Grid grid) {
      boolean space = grid.dimension() == 3;
      return switch (this) {
        case DISK -> space ? "Ball" : "Disk";
        case RECTANGLE -> space ? "Block" : "Rectangle";
        case SLAB -> "Slab";
      };
    }
  }

  /** Strong enough that a dab of noise starts a crystal within seconds. */
  private static final double BRUSH_NOISE = 0.5;

  private static final double PAIR_SEPARATION = 8 * Lattice.TYPICAL_SPACING;

  private final ShownRun run;
  private final SimulationWorker solver;
  private final RunControls controls;
  private final ObjectProperty<Tool> tool;
  private final BooleanProperty brush = new SimpleBooleanProperty(true);
  private final ObjectProperty<Shape> shape;
  private final DoubleProperty size = new SimpleDoubleProperty();
  private final DoubleProperty angle = new SimpleDoubleProperty();
  private final DoubleProperty tilt = new SimpleDoubleProperty();
  private final DoubleProperty spin = new SimpleDoubleProperty();
  private final DoubleProperty noise = new SimpleDoubleProperty(BRUSH_NOISE);
  private final DoubleProperty strength = new SimpleDoubleProperty();
  private final DoubleProperty misfit = new SimpleDoubleProperty();
  private final ObjectProperty<Optional<Placed>> picked;
  private final ObjectProperty<List<Place>> line;
  private final ObservableValue<List<Placed>> all;
  private final ObservableValue<Optional<Placed>> selected;

  Seeds(RunControls controls, SimulationWorker solver) {
    this.controls = controls;
    this.solver = solver;
    run = controls.run();
    tool = run.state().choice(work -> usualTool(work.origin().document()));
    shape = run.state().choice(work -> Shape.DISK);
    picked = run.state().choice(work -> Optional.empty());
    line = run.state().choice(work -> lineAcross(work.scenario().grid()));
    all = run.scenario().map(scenario -> scenario.timeline().placed());
    selected =
        Bindings.createObjectBinding(
            () ->
                all.getValue().stream()
                    .filter(each -> picked.get().filter(each::isSameAs).isPresent())
                    .findAny(),
            all,
            picked);
    run.scenario()
        .map(scenario -> scenario.recipe().seedSize())
        .subscribe(usual -> size.set(usual));
    tool.subscribe(chosen -> strength.set(chosen.strength()));
    run.scenario().map(Scenario::grid).subscribe(grid -> line.set(lineAcross(grid)));
  }

  /**
   * A lesson of spheres is there to be turned and looked into, and a stray click should not seed
   * it.
   */
  private static Tool usualTool(Document opened) {
    Scenario scenario = opened.scenario();
    return opened.view().showsSpheres(scenario.grid()) && !scenario.timeline().patches().isEmpty()
        ? Tool.INSPECT
        : Tool.CRYSTAL;
  }

  private static List<Place> lineAcross(Grid grid) {
    return List.of(new Place(0, grid.length(1) / 2), new Place(grid.length(0), grid.length(1) / 2));
  }

  public ShownRun run() {
    return run;
  }

  public void place(Placed seed) {
    controls.dismissOutdatedNotice();
    solver.place(seed, run.screenTime());
  }

  /** Places what the tool makes, with no drag. A torch is only a flash. */
  public void placeAtOnce(Placed seed) {
    if (tool.get() == Tool.TORCH && seed instanceof Zone torch) {
      lightTorch(torch);
      putOutTorch();
    } else {
      place(seed);
    }
  }

  /** A seed of this kind with the tools' settings. It gets its id and time when it is placed. */
  public Patch draft(Patch.Kind kind, Region region) {
    return new Patch(
        1,
        0,
        Edit.Origin.HAND,
        kind,
        region,
        Optional.empty(),
        kind.hasLattice() && run.grid().dimension() == 3
            ? new Turn(angle.get(), tilt.get(), spin.get())
            : Turn.by(kind.hasAngleIn(2) ? angle.get() : 0),
        kind == Patch.Kind.NOISE ? OptionalDouble.of(noise.get()) : OptionalDouble.empty(),
        OptionalDouble.empty(),
        true);
  }

  /** What a click at a place would put there, if the tool places anything. */
  public Optional<Placed> draftAt(Point center) {
    Tool chosen = tool.get();
    Grid grid = run.grid();
    // A pair as close as a seed is wide would meet and vanish at once.
    double width =
        chosen == Tool.DISLOCATIONS
            ? Math.rint(Math.min(PAIR_SEPARATION, 0.45 * Math.min(grid.length(0), grid.length(1))))
            : size.get();
    Region region = isShaped() ? regionAt(center, width, width) : Region.disk(center, width);
    return chosen
        .kind()
        .<Placed>map(kind -> draft(kind, region))
        .or(
            () ->
                chosen
                    .zoneKind()
                    .map(
                        kind ->
                            kind == Zone.Kind.SUBSTRATE
                                ? new Zone(
                                    1,
                                    0,
                                    Edit.Origin.HAND,
                                    kind,
                                    region,
                                    strength.get(),
                                    Zone.AT_REST,
                                    angle.get(),
                                    misfit.get())
                                : new Zone(
                                    1,
                                    0,
                                    Edit.Origin.HAND,
                                    kind,
                                    region,
                                    strength.get(),
                                    Zone.AT_REST,
                                    0,
                                    0)));
  }

  public boolean isPainting() {
    return tool.get().canPaint() && brush.get();
  }

  /** Whether the next one takes the chosen shape. */
  public boolean isShaped() {
    return tool.get().hasAShape() && !isPainting() && run.grid().dimension() > 1;
  }

  /** A torch needs time to pass, so this plays the run. */
  public void lightTorch(Zone torch) {
    solver.lightTorch(torch, run.screenTime());
    controls.setPlaying(true);
  }

  public void moveTorch(Point place) {
    solver.moveTorch(place, run.screenTime());
  }

  public void putOutTorch() {
    solver.putOutTorch(run.screenTime());
  }

  public void select(Optional<Placed> seed) {
    picked.set(seed);
  }

  /** Changes a seed or a zone, and recomputes the run from the time it was placed. */
  public void change(Placed which, UnaryOperator<Placed> change) {
    solver.change(which, change);
  }

  public ObservableValue<List<Placed>> all() {
    return all;
  }

  public ObservableValue<Optional<Placed>> selected() {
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

  public DoubleProperty tilt() {
    return tilt;
  }

  public DoubleProperty spin() {
    return spin;
  }

  public DoubleProperty strength() {
    return strength;
  }

  public DoubleProperty misfit() {
    return misfit;
  }

  public DoubleProperty noise() {
    return noise;
  }

  /** The two ends of the line that the profile is taken along. */
  public ObjectProperty<List<Place>> line() {
    return line;
  }
}
