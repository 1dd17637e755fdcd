package pfclab.storage;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import pfclab.scenario.Parameter;
import pfclab.scenario.Scenario;
import pfclab.scenario.Settings;
import pfclab.simulation.MemoryBudget;
import pfclab.spectral.Field;
import pfclab.spectral.Grid;
import pfclab.storage.fields.AxisOrder;
import pfclab.storage.fields.FieldImport;
import pfclab.storage.fields.FieldNotes;
import pfclab.storage.fields.FieldReader;
import pfclab.storage.fields.SeveralArrays;
import pfclab.storage.files.BadInputException;

/** The field that {@code initial.file} names, read as the keys beside it say. */
record StartFile(Entry entry, Path file, FieldImport content) {
  /** The keys of {@code [initial]} that say how to read the file. */
  static final List<String> KEYS = List.of("array", "axes", "transpose");

  /** {@code likely} are the scenario's point counts, if it gives any. */
  static StartFile read(Section initial, Path file, List<Integer> likely, MemoryBudget budget) {
    Entry entry = initial.find("file").orElseThrow();
    Optional<Entry> axes = initial.find("axes");
    boolean transpose = initial.flag("transpose", false);
    if (transpose && axes.isPresent()) {
      throw axes.get()
          .invalid("cannot be given together with initial.transpose, which means \"xyz\"");
    }
    Optional<String> array =
        initial
            .find("array")
            .map(name -> name.value() instanceof Long number ? number.toString() : name.text());
    FieldImport stored =
        locatingErrors(
            entry,
            () -> {
              try {
                return new FieldImport(FieldReader.read(file, array, likely, budget));
              } catch (SeveralArrays several) {
                throw new BadInputException(several.advising("initial.array"), several);
              }
            });
    return new StartFile(
        entry,
        file,
        axes.map(order -> order.locatingErrors(() -> stored.storedAs(new AxisOrder(order.text()))))
            .orElseGet(() -> transpose ? stored.storedAs(AxisOrder.TRANSPOSED) : stored));
  }

  /** Refuses those keys in a scenario that reads no file. */
  static void refuseKeys(Section initial) {
    for (String key : KEYS) {
      if (initial.find(key).isPresent() && (!key.equals("transpose") || initial.flag(key, false))) {
        throw initial.find(key).get().invalid("needs initial.file");
      }
    }
  }

  /**
   * The value that the file gives to {@code domain.size} or {@code domain.points}, if it has one.
   */
  Optional<Entry> suggestion(String key) {
    Optional<? extends List<?>> value =
        key.equals("size") ? content.matrix().size() : Optional.of(content.matrix().evenPoints());
    return value.map(
        list ->
            new Entry(
                entry.place() + ": " + file,
                "domain." + key,
                new Entry.Typed(list.toString()),
                Optional.empty()));
  }

  /** A sheared file shears the run, unless the scenario gives a shear of its own. */
  Settings sheared(Settings settings, Section model) {
    double shear = content.matrix().shear() * (1 + settings.get(Parameter.STRETCH_Y));
    return shear == 0 || model.find(Parameter.SHEAR.key()).isPresent()
        ? settings
        : settings.with(Map.of(Parameter.SHEAR, shear));
  }

  Field fieldOn(Grid grid) {
    return locatingErrors(entry, () -> content.exactlyOn(grid, file.toString()));
  }

  List<String> notesOn(Scenario start) {
    return content.notesOn(start, FieldNotes.Remedies.SCENARIO).asStart();
  }

  private static <T> T locatingErrors(Entry entry, Supplier<T> reading) {
    try {
      return reading.get();
    } catch (BadInputException problem) {
      throw new BadInputException(
          entry.place() + ": " + entry.name() + ": " + problem.getMessage(), problem);
    }
  }
}
