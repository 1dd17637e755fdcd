package pfclab.storage.fields;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import pfclab.scenario.Parameter;
import pfclab.scenario.Scenario;
import pfclab.scenario.Settings;
import pfclab.scenario.Timeline;
import pfclab.spectral.Field;
import pfclab.spectral.Grid;
import pfclab.text.Decimal;

/** The ways to start a run from a field that need not have its grid's shape. */
public final class FieldImport {
  private final Matrix matrix;
  private final Scenario present;

  /** The new run keeps the controls of {@code present}, and none of its seeds or edits. */
  public FieldImport(Matrix read, Scenario present) {
    matrix = read.withoutRepeatedEdges();
    this.present = present;
  }

  public List<Integer> points() {
    return matrix.points();
  }

  public boolean hasThePresentShape() {
    return matrix.points().equals(present.grid().points());
  }

  /** The same import, of an array that was stored [x, y]. */
  public FieldImport transposed() {
    return new FieldImport(matrix.transposed(), present);
  }

  /** The doubts about a start that was made from this field. */
  public List<String> notesOn(Scenario start) {
    return notesIn(start.grid()).asStartOn(start.grid());
  }

  public boolean seemsTransposedIn(Scenario start) {
    return notesIn(start.grid()).seemsTransposed();
  }

  private FieldNotes notesIn(Grid grid) {
    return new FieldNotes(matrix, grid.size(), FieldNotes.Remedies.WINDOW);
  }

  public boolean canBeResampled() {
    return matrix.points().size() == present.grid().dimension();
  }

  /**
   * A grid with the file's point counts, rounded up to even. The spacing is the file's if it gives
   * one, and otherwise that of the present grid.
   */
  public Grid ownGrid() {
    List<Double> size =
        IntStream.range(0, points().size())
            .mapToObj(axis -> Decimal.round(points().get(axis) * spacing(axis), 10))
            .toList();
    return hasThePresentShape() && matrix.spacing().isEmpty()
        ? present.grid()
        : new Grid(size, points().stream().map(count -> count + count % 2).toList());
  }

  public Scenario adopted() {
    Grid grid = ownGrid();
    return startingFrom(matrix.exactlyOn(grid).orElseGet(() -> matrix.resampledTo(grid)));
  }

  /** On the present points, in the file's box if it gives one, and else in the present box. */
  public Scenario resampled() {
    Grid grid = present.grid();
    Grid target = matrix.spacing().isEmpty() ? grid : new Grid(ownGrid().size(), grid.points());
    return startingFrom(matrix.resampledTo(target));
  }

  private double spacing(int axis) {
    return matrix.spacing().isEmpty()
        ? present.grid().spacing(Math.min(axis, present.grid().dimension() - 1))
        : matrix.spacing().get(axis);
  }

  private Scenario startingFrom(Field field) {
    Settings settings =
        present
            .afresh()
            .settings()
            .without(Parameter.MEAN)
            .without(Parameter.NOISE)
            .without(Parameter.BICRYSTAL);
    return new Scenario(
        field.grid(),
        Optional.of(field),
        present.randomSeed(),
        present.scheme(),
        settings,
        Timeline.EMPTY);
  }
}
