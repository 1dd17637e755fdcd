package pfclab.storage.fields;

import java.util.ArrayList;
import java.util.Collections;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import pfclab.spectral.Grid;
import pfclab.text.Decimal;

/**
 * The doubts about a field in a box. Each names its likely cause, and what mends it.
 *
 * @param box as it is deformed. It has the points that the field is resampled to
 */
public record FieldNotes(Matrix matrix, Grid box, Remedies remedies) {
  /** Positions are printed to a few digits, so lengths may differ by this much. */
  private static final double LENGTH_TOLERANCE = 0.003;

  private static final double ASPECT_TOLERANCE = 0.03;

  /** How each way of reading a field names the box's size, and mends the other faults. */
  public enum Remedies {
    ANALYZE("--size", "--shear", "give --axes %s", "add --open-edges"),
    SCENARIO(
        "domain.size",
        "model.shear",
        "set initial.axes = \"%s\"",
        "the run will grow defects there: start from the whole box"),
    WINDOW(
        "the box",
        "the shear",
        "choose Transpose",
        "the run will grow defects there: import the whole box");

    private final String size;
    private final String shear;
    private final String order;
    private final String crop;

    Remedies(String size, String shear, String order, String crop) {
      this.size = size;
      this.shear = shear;
      this.order = order;
      this.crop = crop;
    }

    /** Says in which order an array may be stored, and how to read it so. */
    public String reorder(AxisOrder likely) {
      return "The array may be stored " + likely + ": " + order.replace("%s", likely.letters());
    }
  }

  /** For a field that is taken to be periodic. */
  public List<String> asPeriodic() {
    List<String> notes = new ArrayList<>(asCrop());
    String axes =
        IntStream.range(0, box.dimension())
            .filter(axis -> Seam.jumpsAlong(matrix, axis))
            .mapToObj(axis -> "xyz".substring(axis, axis + 1))
            .collect(Collectors.joining(" and "));
    if (!axes.isEmpty()) {
      notes.add(
          "the field is not periodic along %s: its opposite edges do not join. If it is a crop, %s."
              .formatted(axes, remedies.crop));
    }
    return notes;
  }

  /** For a field whose edges need not join. */
  public List<String> asCrop() {
    List<String> notes = new ArrayList<>(matrix.notes());
    if (looksLikeATable(matrix.points())) {
      notes.add(
          "the field has %s points, so it may be a table. Rows of x, y and the value must cover an evenly spaced grid."
              .formatted(shape(matrix.points())));
    }
    if (matrix.size().isPresent() && !givesSize(matrix, box)) {
      notes.add(
          "the file gives a box of %s, but %s is %s. Unless the file has other units, change %s."
              .formatted(
                  shape(matrix.size().get()), remedies.size, shape(box.size()), remedies.size));
    }
    if (matrix.shear() != 0 && Math.abs(matrix.shear() - box.shear()) > LENGTH_TOLERANCE) {
      notes.add(
          "the file's box is sheared by %s, but %s makes it %s."
              .formatted(
                  Decimal.rounded(matrix.shear(), 6),
                  remedies.shear,
                  Decimal.rounded(box.shear(), 6)));
    }
    betterOrder()
        .ifPresent(
            order ->
                notes.add(
                    "the lattice is distorted, and would not be with its axes in another order. "
                        + remedies.reorder(order)
                        + ". Or else the lengths in "
                        + remedies.size
                        + " are in the wrong order."));
    return notes;
  }

  /** The order that the array seems to be stored in, if that is not the one that it was read in. */
  public Optional<AxisOrder> betterOrder() {
    return box.shear() == 0 ? new Transposition(matrix, box.size()).better() : Optional.empty();
  }

  /** For a field that starts a run. */
  public List<String> asStart() {
    List<String> notes = new ArrayList<>(asPeriodic());
    if (!matrix.points().equals(box.points())) {
      notes.add(
          "the field's %s points are resampled to %s."
              .formatted(shape(matrix.points()), shape(box.points())));
      DoubleSummaryStatistics scales =
          IntStream.range(0, box.dimension())
              .mapToDouble(axis -> box.count(axis) / (double) matrix.points().get(axis))
              .summaryStatistics();
      double rounding = 1.0 / Collections.min(matrix.points());
      if (matrix.size().isEmpty()
          && scales.getMax() / scales.getMin() > 1 + ASPECT_TOLERANCE + rounding) {
        notes.add(
            "that is another aspect, so the field may be stretched. Check that "
                + remedies.size
                + " is the size that it was computed in.");
      }
    }
    return notes;
  }

  /** Whether the file gives the lengths of this box. */
  static boolean givesSize(Matrix matrix, Grid box) {
    List<Double> own = matrix.size().orElse(List.of());
    return !own.isEmpty()
        && IntStream.range(0, own.size())
            .allMatch(axis -> Math.abs(own.get(axis) / box.length(axis) - 1) <= LENGTH_TOLERANCE);
  }

  static boolean looksLikeATable(List<? extends Number> points) {
    return points.size() == 2
        && points.get(0).longValue() <= PointRows.MOST_COLUMNS
        && points.get(1).longValue() > 100 * points.get(0).longValue();
  }

  private static String shape(List<? extends Number> numbers) {
    return numbers.stream()
        .map(number -> Decimal.rounded(number.doubleValue(), 6))
        .collect(Collectors.joining(" by "));
  }
}
