package pfclab.model;

import java.util.DoubleSummaryStatistics;
import java.util.stream.DoubleStream;

/** The least and the greatest φ² in a field. */
public record SquareRange(double least, double greatest) {
  public static SquareRange of(double[] values) {
    DoubleSummaryStatistics squares =
        DoubleStream.of(values).map(value -> value * value).summaryStatistics();
    return new SquareRange(squares.getMin(), squares.getMax());
  }
}
