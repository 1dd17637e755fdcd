package pfclab.analysis;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import pfclab.model.Lattice;
import pfclab.text.Spelling;

/** The lattice round one atom, as the field shows it. It is {@link #OTHER} where none fits. */
public record Structure(Optional<Lattice> lattice) {
  public static final Structure OTHER = new Structure(Optional.empty());

  public static Structure of(Lattice lattice) {
    return new Structure(Optional.of(lattice));
  }

  /** Returns every structure that a box of this dimension can hold, with {@link #OTHER} last. */
  public static List<Structure> in(int dimension) {
    return withOther(Lattice.ofAtomsIn(dimension).stream());
  }

  /** Returns the structures of every dimension, in the order of a table's columns. */
  public static List<Structure> all() {
    return withOther(Stream.of(2, 3).flatMap(dimension -> Lattice.ofAtomsIn(dimension).stream()));
  }

  private static List<Structure> withOther(Stream<Lattice> lattices) {
    return Stream.concat(lattices.map(Structure::of), Stream.of(OTHER)).toList();
  }

  /** Counts some atoms' structures. Every structure of the dimension has an entry, in order. */
  public static Map<Structure, Integer> counted(int dimension, Stream<Structure> atoms) {
    Map<Structure, Integer> counts = new LinkedHashMap<>();
    in(dimension).forEach(structure -> counts.put(structure, 0));
    atoms.forEach(structure -> counts.merge(structure, 1, Integer::sum));
    return Collections.unmodifiableMap(counts);
  }

  /** Its lattice's name in a scenario file, or "other". */
  public String name() {
    return lattice.map(Spelling::of).orElse("other");
  }

  /** What a legend calls it. A quasicrystal goes by its symmetry, which is shorter. */
  public String label() {
    return lattice
        .map(own -> own.cell().isPresent() ? own.label() : own.symmetry().aboutZ() + "-fold")
        .orElse("other");
  }

  /** The number that stands for it in an exported layer. It is 0 for other. */
  public int number() {
    return lattice.map(own -> 1 + all().indexOf(this)).orElse(0);
  }

  /** The column of a table that counts its atoms. */
  public String column() {
    return "atoms_" + name();
  }
}
