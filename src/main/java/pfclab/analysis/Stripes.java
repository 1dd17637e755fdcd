package pfclab.analysis;

import java.util.ArrayDeque;
import java.util.BitSet;
import java.util.Deque;
import java.util.List;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import pfclab.model.Lattice;
import pfclab.spectral.Grid;

/** The solid that is not made of atoms, for the layers that draw only atoms. */
final class Stripes {
  /** Every place in a lattice is closer than this to an atom. */
  private static final double REACH = 0.9 * Lattice.TYPICAL_SPACING;

  private Stripes() {}

  /** Stripes take in their knots and beads, which would otherwise look like drops of liquid. */
  static BitSet in(Grid grid, Order order, List<Crystal.Atom> atoms) {
    BitSet stripes = new BitSet();
    IntStream.range(0, grid.cells()).filter(order::isNearStripes).forEach(stripes::set);
    if (stripes.isEmpty()) {
      return stripes;
    }
    int[] nearest = AtomMap.nearest(grid, atoms, REACH);
    Deque<Integer> front = new ArrayDeque<>();
    IntConsumer spread =
        from -> {
          for (int cell :
              new int[] {
                moved(grid, from, 1, 0),
                moved(grid, from, -1, 0),
                moved(grid, from, 0, 1),
                moved(grid, from, 0, -1)
              }) {
            if (!stripes.get(cell) && nearest[cell] < 0 && order.isSolid(cell)) {
              stripes.set(cell);
              front.add(cell);
            }
          }
        };
    IntStream.range(0, grid.cells()).filter(order::isNearStripes).forEach(spread);
    while (!front.isEmpty()) {
      spread.accept(front.remove());
    }
    return stripes;
  }

  private static int moved(Grid grid, int cell, int across, int up) {
    return Math.floorMod(cell / grid.count(0) + up, grid.count(1)) * grid.count(0)
        + Math.floorMod(cell + across, grid.count(0));
  }
}
