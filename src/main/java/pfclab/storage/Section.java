package pfclab.storage;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import pfclab.scenario.InvalidValueException;
import pfclab.scenario.NumberKey;
import pfclab.storage.files.BadInputException;

/** One table of a scenario file. It takes only the keys that the format gives it. */
final class Section {
  private final Form<?> form;
  private final String name;
  private final String place;
  private final Map<String, Double> defaults;
  private final Map<String, Entry> entries = new LinkedHashMap<>();

  /**
   * Makes an empty section.
   *
   * @param name as messages and overrides call it: {@code model}, {@code patch.2}
   * @param defaults by path, those that were in force when the text was written, if they are known
   */
  Section(Form<?> form, String name, String place, Map<String, Double> defaults) {
    this.defaults = defaults;
    this.form = form;
    this.name = name;
    this.place = place;
  }

  boolean isOf(Form<?> kind) {
    return form.equals(kind);
  }

  void put(String key, Object value, String where, Optional<String> commaNumber) {
    ScenarioKeys.check(form, key, where, fullName(key));
    entries.put(key, new Entry(where, fullName(key), value, commaNumber));
  }

  void remove(String key, String where) {
    ScenarioKeys.check(form, key, where, fullName(key));
    entries.remove(key);
  }

  /** Gives an entry another key. Messages still name it as it was written. */
  void rename(String key, String newKey) {
    Entry entry = entries.remove(key);
    if (entry != null) {
      entries.put(newKey, entry);
    }
  }

  /** Gives a key the value that it had by default in an older format, unless it has its own. */
  void assume(String key, Object value) {
    if (!entries.containsKey(key)) {
      put(key, value, place, Optional.empty());
    }
  }

  Optional<Entry> find(String key) {
    return Optional.ofNullable(entries.get(key));
  }

  /** The entry, or else a complaint that ends by saying what it {@code mustBe}. */
  Entry require(String key, String mustBe) {
    return find(key)
        .orElseThrow(() -> invalid(fullName(key) + " is missing; it must be " + mustBe));
  }

  /** The key's default, as it was when the text was written. */
  Optional<Double> defaultOf(NumberKey key) {
    return key.defaultValue().stream()
        .mapToObj(usual -> defaults.getOrDefault(key.path(), usual))
        .findAny();
  }

  boolean flag(String key, boolean fallback) {
    return find(key).map(Entry::flag).orElse(fallback);
  }

  /** Gives the place of the offending key, or else of this section, to any complaint. */
  <T> T locatingErrors(Supplier<T> builder) {
    try {
      return builder.get();
    } catch (InvalidValueException problem) {
      String key = problem.key().substring(problem.key().indexOf('.') + 1);
      throw find(key)
          .map(entry -> entry.invalid(problem.reason()))
          .orElseGet(() -> invalid(String.valueOf(problem.getMessage())));
    }
  }

  /** Runs a check, and gives any complaint its place as {@link #locatingErrors} does. */
  void check(Runnable check) {
    locatingErrors(
        () -> {
          check.run();
          return this;
        });
  }

  BadInputException invalid(String message) {
    return new BadInputException(place + ": " + message);
  }

  String fullName(String key) {
    return name.isEmpty() ? key : name + "." + key;
  }
}
