package pfclab.storage.fields;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** One scalar array of a VTK file, and the distance between its points along each long axis. */
record VtkArray(StoredArray array, List<Double> spacing) {
  /** {@code counts} and {@code steps} are along x, y and z. */
  static VtkArray of(
      String name, List<Long> counts, List<Double> steps, StoredArray.Contents contents) {
    return new VtkArray(
        new StoredArray(name, Matrix.reversed(counts), false, Optional.empty(), contents),
        IntStream.range(0, steps.size())
            .filter(axis -> counts.get(axis) > 1)
            .mapToObj(steps::get)
            .toList());
  }
}
