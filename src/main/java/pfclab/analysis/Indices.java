package pfclab.analysis;

import java.util.BitSet;
import java.util.function.IntPredicate;

/** Sets of a grid's cells, or of atoms. */
final class Indices {
  private Indices() {}

  /** Returns the numbers below {@code count} for which something holds. */
  static BitSet where(int count, IntPredicate holds) {
    BitSet found = new BitSet(count);
    for (int index = 0; index < count; index++) {
      if (holds.test(index)) {
        found.set(index);
      }
    }
    return found;
  }
}
