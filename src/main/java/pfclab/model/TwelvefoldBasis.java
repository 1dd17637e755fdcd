package pfclab.model;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;

/**
 * The main waves of the twelve-fold quasicrystal: those with |k| = 1, and the sums of two of them.
 * Each is a whole combination of four unit waves, 30° apart. An average over the plane is therefore
 * an average over the phases of those four, which take the place of a cell.
 */
final class TwelvefoldBasis {
  private static final int UNIT_WAVES = 4;

  /** Each of the four phases takes this many values. */
  private static final int PHASES = 8;

  /** A cosine holds both k and −k, so six make a star of twelve. */
  private static final int WAVES_OF_A_STAR = 6;

  /** The first wave of each star, as multiples of the unit waves. The longest come first. */
  private static final int[][] FIRST_WAVES = {
    {1, -1, 0, 0}, {1, 0, 0, 0}, {1, 0, 0, 1}, {1, 0, 1, 0}, {1, 1, 0, 0}, {2, 0, 0, 0}
  };

  private TwelvefoldBasis() {}

  static CellBasis build() {
    double height = Math.sqrt(2.0 / WAVES_OF_A_STAR);
    double[] cosines = new double[PHASES];
    Arrays.setAll(cosines, step -> height * StrictMath.cos(2 * Math.PI * step / PHASES));
    List<CellBasis.Star> stars = new ArrayList<>();
    double[][] fields = new double[FIRST_WAVES.length][PHASES * PHASES * PHASES * PHASES];
    for (int star = 0; star < fields.length; star++) {
      List<Wave> waves = new ArrayList<>();
      for (int[] mode = FIRST_WAVES[star]; waves.size() < WAVES_OF_A_STAR; mode = turned(mode)) {
        waves.add(new Wave(wavevectorOf(mode), height, 0));
        for (int point = 0; point < fields[star].length; point++) {
          fields[star][point] += cosines[phaseOf(mode, point)];
        }
      }
      stars.add(new CellBasis.Star(waves.get(0).k().getNormSq(), List.copyOf(waves)));
    }
    return new CellBasis(List.copyOf(stars), CellBasis.sitesAmong(fields, point -> false));
  }

  /** Turns a wave by 30°. The unit wave at 120° is that at 60° less that at 0°. */
  private static int[] turned(int[] mode) {
    return new int[] {-mode[3], mode[0], mode[1] + mode[3], mode[2]};
  }

  /** The digits of a point's number are the phases of the unit waves there. */
  private static int phaseOf(int[] mode, int point) {
    int phase = 0;
    for (int unit = 0, digits = point; unit < UNIT_WAVES; unit++, digits /= PHASES) {
      phase += mode[unit] * (digits % PHASES);
    }
    return Math.floorMod(phase, PHASES);
  }

  private static Vector3D wavevectorOf(int[] mode) {
    Vector3D k = Vector3D.ZERO;
    for (int unit = 0; unit < UNIT_WAVES; unit++) {
      double angle = unit * Math.PI / WAVES_OF_A_STAR;
      k = k.add(mode[unit], new Vector3D(StrictMath.cos(angle), StrictMath.sin(angle), 0));
    }
    return k;
  }
}
