package pfclab.storage.fields;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import pfclab.scenario.Parameter;
import pfclab.scenario.Scenario;
import pfclab.scenario.Settings;
import pfclab.scenario.Timeline;
import pfclab.spectral.Field;
import pfclab.spectral.Grid;
import pfclab.storage.files.BadInputException;
import pfclab.text.Decimal;

/** The ways to start a run from a field that need not have its grid's shape. */
public final class FieldImport {
  private final Matrix stored;
  private final Matrix matrix;

  public FieldImport(Matrix read) {
    stored = read;
    matrix = read.withoutRepeatedEdges();
  }

  /** The field, without any edges that the file repeats. */
  public Matrix matrix() {
    return matrix;
  }

  public FieldImport storedAs(AxisOrder order) {
    return new FieldImport(stored.storedAs(order));
  }

  /** Whether the file's array or its field has the grid's points. */
  public boolean fits(Grid grid) {
    return matrix.points().equals(grid.points()) || stored.points().equals(grid.points());
  }

  /** The best of the other orders, if there are any, in which the array would fit the grid. */
  public Optional<AxisOrder> orderThatFits(Grid grid) {
    List<AxisOrder> orders =
        AxisOrder.all(matrix.points().size())
            .filter(order -> !order.equals(matrix.order()))
            .filter(
                order ->
                    matrix.sourcesFor(order).stream()
                        .map(matrix.evenPoints()::get)
                        .toList()
                        .equals(grid.points()))
            .toList();
    return orders.isEmpty()
        ? Optional.empty()
        : new Transposition(matrix, grid.size()).bestOf(orders);
  }

  /** The field on a scenario's grid. No grid has an odd count, so such a field is resampled. */
  public Field exactlyOn(Grid grid, String source) {
    boolean odd =
        stored.points().size() == grid.dimension()
            && stored.points().stream().anyMatch(count -> count % 2 == 1)
            && !FieldNotes.looksLikeATable(stored.points());
    if (fits(grid) || odd) {
      return matrix.resampledTo(grid);
    }
    AxisOrder needed =
        stored.points().size() == grid.dimension()
            ? stored.order()
            : AxisOrder.USUAL.in(grid.dimension());
    throw new BadInputException(
        "%s: has shape %s, but domain.points = %s needs shape %s for an array stored %s%s"
            .formatted(
                source,
                Npy.shapeText(stored.order().shapeOf(stored.points())),
                grid.points(),
                Npy.shapeText(needed.shapeOf(grid.points())),
                needed,
                orderThatFits(grid)
                    .map(order -> ". " + FieldNotes.Remedies.SCENARIO.reorder(order))
                    .orElse("")));
  }

  /**
   * A run on the file's own points, with the controls of {@code present} and none of its edits.
   * Where the file gives no box, the points are spaced as those of {@code present} are.
   */
  public Scenario adoptedBy(Scenario present) {
    Grid grid = present.grid();
    List<Double> size =
        IntStream.range(0, matrix.points().size())
            .mapToObj(
                axis ->
                    matrix.points().get(axis) * grid.spacing(Math.min(axis, grid.dimension() - 1)))
            .map(length -> Decimal.round(length, 10))
            .toList();
    return startOn(fits(grid) ? grid : new Grid(size, matrix.evenPoints()), present);
  }

  /** A run on this grid's points, in the file's box if it gives one, and else in this grid's. */
  public Scenario startOn(Grid grid, Scenario present) {
    Settings settings =
        present
            .afresh()
            .settings()
            .without(Parameter.MEAN)
            .without(Parameter.NOISE)
            .without(Parameter.BICRYSTAL);
    // A box that the file gives is deformed already, and only a plane can be deformed.
    if (matrix.size().isPresent() || grid.dimension() != 2) {
      settings = Parameter.OF_THE_LOAD.stream().reduce(settings, Settings::without, (a, b) -> b);
    }
    if (matrix.shear() != 0) {
      settings = settings.with(Map.of(Parameter.SHEAR, matrix.shear()));
    }
    Field field = matrix.resampledTo(new Grid(matrix.size().orElse(grid.size()), grid.points()));
    return new Scenario(
        field.grid(),
        Optional.of(field),
        present.randomSeed(),
        present.scheme(),
        settings,
        Timeline.EMPTY);
  }

  /** The doubts about a run that starts from this field. */
  public FieldNotes notesOn(Scenario start, FieldNotes.Remedies remedies) {
    // The file may hold the box before or after the stretch that the run begins with.
    Grid box = start.deformationAt(0).of(start.grid());
    Grid unstretched = new Grid(start.grid().size(), box.points(), box.shear());
    return new FieldNotes(matrix, FieldNotes.givesSize(matrix, box) ? box : unstretched, remedies);
  }
}
