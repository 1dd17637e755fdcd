package pfclab.cli;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import pfclab.simulation.MemoryBudget;
import pfclab.storage.runs.LessonList;
import pfclab.storage.runs.Past;
import pfclab.storage.runs.Source;
import pfclab.storage.runs.SourceReader;
import picocli.CommandLine.Option;

/** What every command with a SOURCE shares. */
final class SourceOptions {
  static final String DESCRIPTION = "A preset's name, a scenario file or a saved run.";

  @Option(
      names = "--set",
      paramLabel = "KEY=VALUE",
      description =
          "Overrides a key of the scenario, as in model.epsilon=0.3 or patch.1.size=30. Repeatable.")
  private List<String> overrides = new ArrayList<>();

  @Option(
      names = "--replay",
      description =
          "Recomputes a saved run from t = 0, in place of going on from its stored state.")
  private boolean replay;

  static MemoryBudget budget() {
    return new MemoryBudget(Runtime.getRuntime().maxMemory());
  }

  /** Whether a key is set that is this one, or that lies in this section. */
  boolean sets(String path) {
    return overrides.stream()
        .anyMatch(
            override ->
                override
                    .toLowerCase(Locale.ROOT)
                    .replace(" ", "")
                    .matches("(?s)" + Pattern.quote(path) + "[.=].*"));
  }

  /** Says so if a key is set that is one of these, or lies in one of them. */
  void noteUnused(PrintWriter err, String... sections) {
    Stream.of(sections)
        .filter(this::sets)
        .forEach(
            section ->
                err.println(
                    "pfclab: note: --set "
                        + section
                        + (section.contains(".") ? "" : ".*")
                        + " has no effect on what this command computes or draws."));
  }

  Source readWith(String name, List<String> more) {
    return new SourceReader(budget())
        .read(name, Stream.concat(overrides.stream(), more.stream()).toList());
  }

  /**
   * Reads what the window opens. A list stands for its lessons, and each of several is read as a
   * lesson.
   */
  List<Source> readInTurn(List<String> names, PrintWriter err) {
    SourceReader reader = new SourceReader(budget());
    List<Source> sources = new ArrayList<>();
    for (String name : names) {
      Optional<Path> list = reader.listNamed(name);
      if (list.isPresent()) {
        sources.addAll(LessonList.read(list.get(), reader, overrides));
      } else {
        sources.add(names.size() == 1 ? read(name, err) : read(name, err).asLesson());
      }
    }
    return sources.stream().map(source -> sources.size() == 1 ? source : source.titled()).toList();
  }

  Source read(String name, PrintWriter err) {
    Source source = readWith(name, List.of());
    source
        .document()
        .warnings()
        .forEach(warning -> err.println("pfclab: warning: " + name + ": " + warning));
    if (source.saved() && source.past().isEmpty()) {
      return recomputed(source, name, "--set has changed the run", err);
    }
    if (replay && source.past().filter(Past::isOfAnotherRevision).isPresent()) {
      return recomputed(source, name, "--replay was given", err);
    }
    return replay ? source.withoutPast() : source;
  }

  /** Another revision's stored state cannot be gone back from, so an earlier time is recomputed. */
  Source ableToReach(double time, Source source, String name, PrintWriter err) {
    return source
            .past()
            .filter(past -> past.isOfAnotherRevision() && past.state().moment().time() > time)
            .isPresent()
        ? recomputed(source, name, "an earlier time than its stored state is asked for", err)
        : source;
  }

  /** Drops a saved run's stored state, and says why. */
  static Source recomputed(Source source, String name, String reason, PrintWriter err) {
    boolean foreign = source.past().filter(Past::isOfAnotherRevision).isPresent();
    err.println(
        "pfclab: note: %s: %s, so it is recomputed from t = 0.%s"
            .formatted(
                name,
                reason,
                foreign
                    ? " Another revision of the solver made it, so the last digits may differ."
                    : ""));
    return source.withoutPast();
  }
}
