package pfclab.spectral;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jtransforms.fft.DoubleFFT_1D;

/**
 * Transforms all the lines at once, with one line in each lane of the processor's vectors. For a
 * length that is no power of two, JTransforms works on one number at a time, and allocates for each
 * line. This takes the same stages as it does, those of Stockham's algorithm in FFTPACK's order, so
 * the results have the same bits.
 */
final class LinesTogether implements AxisTransform {
  /** With fewer lines, starting each loop costs more than the vectors save. */
  private static final int FEWEST_LINES = 24;

  private static final List<Integer> RADICES = List.of(4, 2, 3, 5);

  private final int length;
  private final int lines;
  private final int[] stages;

  /** For each stage, the cosine and the sine of each turn, in the order in which they are used. */
  private final double[][] turns;

  private final Butterflies.Mode[] few = new Butterflies.Mode[Collections.max(RADICES)];
  private Butterflies.Mode[] order;
  private Butterflies.Mode[] nextOrder;

  LinesTogether(int length, int lines, DoubleFFT_1D ofOneLine) {
    this.length = length;
    this.lines = lines;
    stages = stagesOf(length);
    order =
        Stream.generate(() -> new Butterflies.Mode(lines))
            .limit(length)
            .toArray(Butterflies.Mode[]::new);
    nextOrder = order.clone();
    turns = new double[stages.length][];
    for (int stage = 0, done = 1; stage < stages.length; done *= stages[stage++]) {
      turns[stage] = turnsOf(stages[stage], done, ofOneLine);
    }
  }

  /**
   * Reads the library's own sines and cosines, to the last bit, off its transforms of single
   * pulses.
   */
  private double[] turnsOf(int radix, int done, DoubleFFT_1D ofOneLine) {
    double[] found = new double[2 * length / done];
    for (int i = 0; i < length / done / radix; i++) {
      double[] pulse = new double[2 * length];
      pulse[2 * i] = 1;
      ofOneLine.complexForward(pulse);
      for (int j = 0; j < radix; j++) {
        System.arraycopy(pulse, 2 * j * done, found, 2 * (i * radix + j), 2);
      }
    }
    return found;
  }

  static boolean suits(int length, int lines) {
    return lines >= FEWEST_LINES
        && Integer.bitCount(length) > 1
        && IntStream.of(stagesOf(length)).reduce(1, (a, b) -> a * b) == length;
  }

  /** Returns the length's factors among the radices. A factor of two comes first. */
  private static int[] stagesOf(int length) {
    List<Integer> stages = new ArrayList<>();
    int rest = length;
    for (int radix : RADICES) {
      for (; rest % radix == 0; rest /= radix) {
        stages.add(radix == 2 ? 0 : stages.size(), radix);
      }
    }
    return stages.stream().mapToInt(radix -> radix).toArray();
  }

  @Override
  public void apply(double[] modes, int along, int across) {
    for (int mode = 0; mode < length; mode++) {
      double[] real = order[mode].real;
      double[] imaginary = order[mode].imaginary;
      for (int line = 0, at = mode * along; line < lines; line++, at += across) {
        real[line] = modes[at];
        imaginary[line] = modes[at + 1];
      }
    }
    takeStages();
    for (int mode = 0; mode < length; mode++) {
      double[] real = order[mode].real;
      double[] imaginary = order[mode].imaginary;
      for (int line = 0, at = mode * along; line < lines; line++, at += across) {
        modes[at] = real[line];
        modes[at + 1] = imaginary[line];
      }
    }
  }

  /** Transforms the first {@code count} of some lines that are arrays of their own. */
  void apply(double[][] modes, int count) {
    for (int mode = 0; mode < length; mode++) {
      double[] real = order[mode].real;
      double[] imaginary = order[mode].imaginary;
      for (int line = 0; line < count; line++) {
        real[line] = modes[line][2 * mode];
        imaginary[line] = modes[line][2 * mode + 1];
      }
    }
    takeStages();
    for (int mode = 0; mode < length; mode++) {
      double[] real = order[mode].real;
      double[] imaginary = order[mode].imaginary;
      for (int line = 0; line < count; line++) {
        modes[line][2 * mode] = real[line];
        modes[line][2 * mode + 1] = imaginary[line];
      }
    }
  }

  private void takeStages() {
    for (int stage = 0, done = 1; stage < stages.length; done *= stages[stage++]) {
      takeStage(stages[stage], done, turns[stage]);
    }
  }

  /** Splits each of the {@code done} transforms that are left into {@code radix} shorter ones. */
  private void takeStage(int radix, int done, double[] turnsOfTheStage) {
    int shorter = length / done / radix;
    for (int part = 0; part < done; part++) {
      for (int i = 0; i < shorter; i++) {
        for (int j = 0; j < radix; j++) {
          few[j] = order[i + shorter * (j + radix * part)];
        }
        Butterflies.apply(few, radix);
        for (int j = 0; j < radix; j++) {
          if (i > 0 && j > 0) {
            int turn = 2 * (i * radix + j);
            Butterflies.turn(few[j], turnsOfTheStage[turn], turnsOfTheStage[turn + 1]);
          }
          nextOrder[i + shorter * (part + done * j)] = few[j];
        }
      }
    }
    Butterflies.Mode[] used = order;
    order = nextOrder;
    nextOrder = used;
  }
}
