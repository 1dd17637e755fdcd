package pfclab.storage;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.tomlj.Toml;
import org.tomlj.TomlArray;
import org.tomlj.TomlParseError;
import org.tomlj.TomlParseResult;
import org.tomlj.TomlPosition;
import org.tomlj.TomlTable;
import pfclab.document.Lesson;
import pfclab.scenario.Change;
import pfclab.scenario.Parameter;
import pfclab.scenario.Timeline;
import pfclab.scenario.Variant;
import pfclab.simulation.MemoryBudget;
import pfclab.storage.files.BadInputException;
import pfclab.text.DecimalComma;
import pfclab.text.Spelling;

/** A scenario's sections as they were written, and as overrides have changed them. */
final class ScenarioText {

  private static final Pattern BARE_WORD = Pattern.compile("[^#=]*=\\s*\\p{L}.*");
  private static final Pattern OVERRIDE =
      Pattern.compile("(?:([^.=]+)\\.)?(?:(\\d{1,9})\\.)?([^.=]+)=(.*)", Pattern.DOTALL);

  private static final Pattern LINE = Pattern.compile("line ([1-9]\\d{0,6})(?=, column)");
  private static final Pattern WINDOWS_PATH = Pattern.compile("(?i)file\\h*=\\h*\"");

  static final String BACKSLASH_ADVICE =
      "in double quotes, a backslash starts an escape. Write a Windows path in single quotes, as 'C:\\data\\phi.npy', or with forward slashes";

  private static final int PARSER_BYTES_PER_LETTER = 600;

  private final String source;
  private final Map<String, Double> defaults;
  private final Map<String, Integer> counts = new HashMap<>();
  private final Map<String, Section> single = new HashMap<>();
  private final List<Section> edits = new ArrayList<>();

  ScenarioText(String source, String text, Map<String, Double> defaults, MemoryBudget budget) {
    this.defaults = defaults;
    this.source = source;
    List<TomlPiece> pieces =
        TomlTidier.tidy(source, text, budget.heapBytes() / PARSER_BYTES_PER_LETTER);
    checkCount(pieces, ScenarioKeys.PATCH, Timeline.MOST_PATCHES);
    checkCount(pieces, ScenarioKeys.PATCH + "|" + ScenarioKeys.CHANGE, Timeline.MOST_EDITS);
    checkCount(
        pieces,
        ScenarioKeys.CAPTION + "|" + ScenarioKeys.VARIANT,
        Lesson.MOST_CAPTIONS + Variant.MOST);
    checkCount(pieces, ScenarioKeys.ZONE, Timeline.MOST_ZONES);
    checkCount(pieces, ScenarioKeys.SHOT, Lesson.MOST_SHOTS);
    pieces.forEach(this::parse);
  }

  /** Counts sections by their headers, since parsing too many of them would take seconds. */
  private void checkCount(List<TomlPiece> pieces, String kinds, int most) {
    Pattern header = Pattern.compile("(?im)^\\[\\[ *+(" + kinds + ") *+]]");
    if (pieces.stream().mapToLong(piece -> header.matcher(piece.text()).results().count()).sum()
        > most) {
      throw new BadInputException(
          "%s: a scenario may have at most %s sections headed [[%s]]"
              .formatted(source, most, kinds.replace("|", "]] or [[")));
    }
  }

  private void parse(TomlPiece piece) {
    TomlParseResult toml = Toml.parse(piece.text());
    if (toml.get("format") instanceof Long format && format > ScenarioKeys.FORMAT) {
      throw new BadInputException(
          "%s: format = %s is from a newer PFC Lab; this one reads format %s"
              .formatted(source, format, ScenarioKeys.FORMAT));
    }
    if (toml.hasErrors()) {
      throw syntaxError(toml.errors().get(0), piece);
    }
    Map<Section, Integer> lines = new HashMap<>();
    List<Section> found = new ArrayList<>();
    List<String> texts = piece.text().lines().toList();
    for (String written : toml.keySet()) {
      String key = written.toLowerCase(Locale.ROOT);
      Object value = Objects.requireNonNull(toml.get(List.of(written)));
      int line = piece.lineInFile(lineOf(toml, written));
      if (!ScenarioKeys.SECTIONS.contains(key)) {
        putOnce(section(ScenarioKeys.TOP), key, value, line, "");
      } else if (ScenarioKeys.repeats(key)) {

        for (Object item : value instanceof TomlArray array ? array.toList() : List.of(value)) {
          TomlTable table = asTable(item, key, line);
          int firstLine =
              table.keySet().stream()
                  .mapToInt(inner -> piece.lineInFile(lineOf(table, inner)))
                  .min()
                  .orElse(line);
          int number = counts.merge(key, 1, Integer::sum);
          Section edit = new Section(key, key + "." + number, source + ":" + firstLine, defaults);
          found.add(edit);
          lines.put(edit, firstLine);
          fill(edit, table, piece, texts);
        }
      } else {
        fill(section(key), asTable(value, key, line), piece, texts);
      }
    }
    found.sort(Comparator.comparingInt(edit -> lines.getOrDefault(edit, 0)));
    edits.addAll(found);
  }

  /** A section that appears once; an empty one if the file has none. */
  Section section(String name) {
    return single.computeIfAbsent(name, absent -> new Section(name, name, source, defaults));
  }

  /** The patches, zones and changes, in the order of the file. */
  List<Section> edits() {
    return repeated(ScenarioKeys.PATCH, ScenarioKeys.ZONE, ScenarioKeys.CHANGE);
  }

  /** Applies {@code section.key=value}. An empty value removes the key. */
  void override(String assignment) {
    String place = source + " (--set)";
    Matcher parts = OVERRIDE.matcher(assignment);
    if (!parts.matches()) {
      throw new BadInputException(
          "--set " + assignment + " must look like model.epsilon=0.3 or patch.1.size=30");
    }
    String kind =
        Objects.requireNonNullElse(parts.group(1), ScenarioKeys.TOP)
            .strip()
            .toLowerCase(Locale.ROOT);
    String key = parts.group(3).strip().toLowerCase(Locale.ROOT);
    if (!kind.equals(ScenarioKeys.TOP) && !ScenarioKeys.SECTIONS.contains(kind)) {
      throw new BadInputException(
          "%s: unknown section in %s. %s"
              .formatted(place, assignment, Spelling.suggest(kind, ScenarioKeys.SECTIONS)));
    }
    if (kind.equals(ScenarioKeys.TOP) && key.equals("format")) {
      throw new BadInputException(
          place + ": format says how the file is read, so write it in the file");
    }
    if (ScenarioKeys.repeats(kind) != (parts.group(2) != null)) {
      throw new BadInputException(
          "--set %s must look like %s%s%s=..."
              .formatted(assignment, kind, ScenarioKeys.repeats(kind) ? ".1." : ".", key));
    }
    Section section =
        ScenarioKeys.repeats(kind)
            ? editNumbered(kind, Integer.parseInt(parts.group(2)), place)
            : section(kind);
    if (parts.group(4).isBlank()) {
      section.remove(key, place);
      return;
    }
    section.put(key, new Entry.Typed(parts.group(4)), place, Optional.empty());
    if (kind.equals(ScenarioKeys.CHANGE) && (key.equals("mean") || key.equals(Change.BOX_MEAN))) {
      section.remove(key.equals("mean") ? Change.BOX_MEAN : "mean", place);
    }
    if (kind.equals("initial") && (key.equals("axes") || key.equals("transpose"))) {
      section.remove(key.equals("axes") ? "transpose" : "axes", place);
    }
    if (kind.equals("initial") && (key.equals("mean") || key.equals("file"))) {
      section.remove(key.equals("mean") ? "file" : "mean", place);
      if (key.equals("mean")) {
        StartFile.KEYS.forEach(reading -> section.remove(reading, place));
      } else {
        section.remove(Parameter.BICRYSTAL.key(), place);
      }
    }
  }

  private Section editNumbered(String kind, int number, String place) {
    List<Section> existing = repeated(kind);
    if (number < 1 || number > existing.size() + 1) {
      throw new BadInputException(
          "%s: there is no %s.%s; the scenario has %s, and %s.%s would add one"
              .formatted(place, kind, number, existing.size(), kind, existing.size() + 1));
    }
    if (number <= existing.size()) {
      return existing.get(number - 1);
    }
    Section added = new Section(kind, kind + "." + number, place, defaults);
    edits.add(added);
    return added;
  }

  List<Section> repeated(String... kinds) {
    return edits.stream().filter(edit -> List.of(kinds).contains(edit.kind())).toList();
  }

  private TomlTable asTable(Object value, String key, int line) {
    if (value instanceof TomlTable table) {
      return table;
    }
    String header = ScenarioKeys.repeats(key) ? "[[" + key + "]]" : "[" + key + "]";
    throw new BadInputException(
        source + ":" + line + ": " + key + " must be a section headed " + header);
  }

  private void fill(Section section, TomlTable table, TomlPiece piece, List<String> texts) {
    for (String written : table.keySet()) {
      Object value = Objects.requireNonNull(table.get(List.of(written)));
      int line = lineOf(table, written);
      String key = written.toLowerCase(Locale.ROOT);
      putOnce(section, key, value, piece.lineInFile(line), texts.get(line - 1));
    }
  }

  private void putOnce(Section section, String key, Object value, int line, String written) {
    if (section.find(key).isPresent()) {
      throw new BadInputException(
          source + ":" + line + ": " + section.fullName(key) + " is given twice");
    }
    Optional<String> pair =
        value instanceof TomlArray ? DecimalComma.possibleIn(written) : Optional.empty();
    section.put(key, value, source + ":" + line, pair);
  }

  private static int lineOf(TomlTable table, String key) {
    TomlPosition position = table.inputPositionOf(List.of(key));
    return position == null ? 1 : position.line();
  }

  private BadInputException syntaxError(TomlParseError error, TomlPiece piece) {
    int number = error.position().line();
    String line = piece.text().lines().skip(number - 1L).findFirst().orElse("").strip();
    // The parser counts the lines of the piece.
    String reason =
        LINE.matcher(String.valueOf(error.getMessage()))
            .replaceAll(found -> "line " + piece.lineInFile(Integer.parseInt(found.group(1))));
    if (line.contains("\\") && (reason.contains("escape") || WINDOWS_PATH.matcher(line).find())) {
      reason = BACKSLASH_ADVICE;
    } else if (DecimalComma.isAssignedIn(line)) {
      reason = "write a number with a point and no commas, and a list in [brackets]";
    } else if (BARE_WORD.matcher(line).matches() && reason.startsWith("Unexpected")) {
      reason = "a value must be a finite number, true, false, or text in quotes";
    }
    String quoted = line.substring(0, Math.min(60, line.length())).replaceAll("\\p{Cntrl}", "?");
    return new BadInputException(
        source + ":" + piece.lineInFile(number) + ": cannot read \"" + quoted + "\": " + reason);
  }
}
