package pfclab.analysis;

import java.util.List;
import java.util.function.UnaryOperator;

/**
 * Samples along a run, in order of time.
 *
 * @param abandoned those of the run that an edit replaced, from its start; often empty
 */
public record Sampled<T>(List<T> present, List<T> abandoned) {
  public static <T> Sampled<T> of(List<T> present) {
    return new Sampled<>(present, List.of());
  }

  public Sampled<T> map(UnaryOperator<List<T>> change) {
    return new Sampled<>(change.apply(present), change.apply(abandoned));
  }
}
