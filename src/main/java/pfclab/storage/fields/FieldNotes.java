package pfclab.storage.fields;

import java.util.ArrayList;
import java.util.Collections;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import pfclab.spectral.Grid;
import pfclab.text.Decimal;

/** The doubts about a field in a box. Each names its likely cause, and what mends it. */
public record FieldNotes(Matrix matrix, List<Double> size, Remedies remedies) {
  /** Positions are printed to a few digits, so lengths may differ by this much. */
  private static final double LENGTH_TOLERANCE = 0.003;

  private static final double ASPECT_TOLERANCE = 0.03;

  /** How each way of reading a field names the box's size, and mends the other faults. */
  public enum Remedies {
    ANALYZE(
        "--size",
        "add --transpose, or leave it out if it is given",
        "If it is a crop, add --open-edges."),
    SCENARIO(
        "domain.size",
        "set initial.transpose = true, or false if it is set",
        "If it is a crop, the run will grow defects there: start from the whole box."),
    WINDOW(
        "the box",
        "choose Transpose",
        "If it is a crop, the run will grow defects there: import the whole box.");
    private final String size;
    private final String transpose;
    private final String crop;

    Remedies(String size, String transpose, String crop) {
      this.size = size;
      this.transpose = transpose;
      this.crop = crop;
    }
  }

  /** For a field that is taken to be periodic. */
  public List<String> asPeriodic() {
    List<String> notes = new ArrayList<>(asCrop());
    List<Integer> axes =
        IntStream.range(0, size.size())
            .filter(axis -> Seam.jumpsAlong(matrix, axis))
            .boxed()
            .toList();
    if (!axes.isEmpty()) {
      notes.add(
          "the field is not periodic along %s: its opposite edges do not join. %s"
              .formatted(
                  axes.stream()
                      .map(axis -> "xyz".substring(axis, axis + 1))
                      .collect(Collectors.joining(" and ")),
                  axes.stream().allMatch(matrix::repeatsAlong)
                      ? "Its last points repeat its first, so save it without them."
                      : remedies.crop));
    }
    return notes;
  }

  /** For a field whose edges need not join. */
  public List<String> asCrop() {
    List<String> notes = new ArrayList<>(matrix.notes());
    if (looksLikeATable(matrix.points())) {
      notes.add(
          "the field has "
              + shape(matrix.points())
              + " points, so it may be a table. Rows of x, y and the value must cover an evenly spaced grid.");
    }
    List<Double> own =
        IntStream.range(0, matrix.spacing().size())
            .mapToObj(axis -> matrix.spacing().get(axis) * matrix.points().get(axis))
            .toList();
    if (IntStream.range(0, own.size())
        .anyMatch(axis -> Math.abs(own.get(axis) / size.get(axis) - 1) > LENGTH_TOLERANCE)) {
      notes.add(
          "the file's coordinates give a box of %s, but %s is %s. Unless they are in other units, change %s."
              .formatted(shape(own), remedies.size, shape(size), remedies.size));
    }
    if (seemsTransposed()) {
      notes.add(
          "the lattice is distorted, and would not be with x and y swapped. The array may be stored [x, y]: "
              + remedies.transpose
              + ".");
    }
    return notes;
  }

  boolean seemsTransposed() {
    return Transposition.isLikely(matrix, size);
  }

  /** For a field that starts a run on this grid, which may have other points. */
  List<String> asStartOn(Grid grid) {
    List<String> notes = new ArrayList<>(asPeriodic());
    if (!matrix.points().equals(grid.points())) {
      notes.add(
          "the field's "
              + shape(matrix.points())
              + " points are resampled to "
              + shape(grid.points())
              + ".");
      DoubleSummaryStatistics scales =
          IntStream.range(0, size.size())
              .mapToDouble(axis -> grid.count(axis) / (double) matrix.points().get(axis))
              .summaryStatistics();
      double rounding = 1.0 / Collections.min(matrix.points());
      if (matrix.spacing().isEmpty()
          && scales.getMax() / scales.getMin() > 1 + ASPECT_TOLERANCE + rounding) {
        notes.add(
            "that is another aspect, so the field may be stretched. Check that "
                + remedies.size
                + " is the size that it was computed in.");
      }
    }
    return notes;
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
