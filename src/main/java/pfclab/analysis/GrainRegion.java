package pfclab.analysis;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Atoms that are turned alike, on their way to being a grain. */
final class GrainRegion {
  final List<Integer> core = new ArrayList<>();
  Direction direction;
  int atoms;

  /** Whether it began as a whole grain's worth of atoms that are turned very nearly alike. */
  boolean plateau;

  final Set<GrainRegion> parted = new HashSet<>();
  @Nullable GrainRegion joinedTo;

  GrainRegion(Direction direction) {
    this.direction = direction;
  }

  void join(GrainRegion larger) {
    joinedTo = larger;
    larger.atoms += atoms;
    larger.direction = larger.direction.plus(direction);
    larger.parted.addAll(parted);
  }

  GrainRegion whole() {
    GrainRegion whole = this;
    while (whole.joinedTo != null) {
      whole = whole.joinedTo;
    }
    return whole;
  }
}
