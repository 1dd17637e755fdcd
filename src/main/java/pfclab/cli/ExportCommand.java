package pfclab.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import pfclab.document.Document;
import pfclab.document.ViewPart;
import pfclab.movie.Export;
import pfclab.replay.ReplaySource;
import pfclab.scenario.Parameter;
import pfclab.simulation.SolverFailure;
import pfclab.storage.files.BadInputException;
import pfclab.storage.files.FileProblems;
import pfclab.storage.runs.Past;
import pfclab.storage.runs.Source;
import pfclab.text.Decimal;
import pfclab.text.Spelling;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** What {@code movie} and {@code picture} do alike: check everything first, and then write. */
abstract class ExportCommand extends BaseCommand {
  @Mixin private SourceOptions sourceOptions;
  @Mixin private LayoutOptions layoutOptions;

  @Parameters(paramLabel = "SOURCE", description = SourceOptions.DESCRIPTION)
  private String source;

  abstract Path target();

  /** The sections, and single keys, that this command does not read. */
  abstract String[] unusedSections(LayoutOptions layout);

  /** Returns what this command takes from a document, before its options are applied. */
  Document taken(Document document) {
    return document;
  }

  abstract Export plan(Source input);

  boolean asksForThePhases() {
    return layoutOptions.asksForThePhases();
  }

  @Override
  public Integer call() throws IOException {
    Source input = withOptions(sourceOptions.read(source, err()));
    sourceOptions.noteUnused(err(), unusedSections(layoutOptions));
    Export export = checkedPlan(input);
    export.notes(input.document()).forEach(this::note);
    input = sourceOptions.ableToReach(export.anchors().get(0), input, source, err());
    try (Interruption interruption = new Interruption()) {
      return write(export, ReplaySource.of(input), interruption);
    }
  }

  private Source withOptions(Source input) {
    Set<ViewPart> named =
        Stream.of(ViewPart.values())
            .filter(
                part ->
                    layoutOptions.decides(part) || sourceOptions.sets("view." + Spelling.of(part)))
            .collect(Collectors.toSet());
    return input.with(
        layoutOptions
            .over(taken(input.document()))
            .with(input.document().lesson().mapShots(shot -> shot.without(named))));
  }

  private int write(Export export, ReplaySource replay, Interruption interruption)
      throws IOException {
    try (Progress progress = Progress.onTerminal(err(), 0)) {
      export.write(replay, target(), progress.monitor(interruption::isAsked, this::note));
    } catch (CancellationException asked) {
      return fail("stopped. Nothing was written.");
    } catch (SolverFailure problem) {
      return fail(source + ": " + problem.getMessage(), "Nothing was written.");
    }
    print("Wrote " + target() + ".");
    return 0;
  }

  private Export checkedPlan(Source input) {
    try {
      Export export = plan(input);
      export.checkMemory(
          SourceOptions.budget().forRuns(input.document().runs()),
          input.document().scenario().grid());
      for (Path read : input.files()) {
        if (Files.exists(target()) && Files.isSameFile(target(), read)) {
          throw new BadInputException(
              "--out " + target() + " is a file that this run reads; choose another name");
        }
      }
      export.prepare(target());
      return export;
    } catch (IOException problem) {
      throw FileProblems.unwritable(target(), problem);
    }
  }

  /** A saved run's own last time, unless {@code --set} has given it another end. */
  double savedTimeOrEnd(Source input, ToDoubleFunction<Past> saved) {
    return input
        .past()
        .filter(past -> !sourceOptions.sets(Parameter.END.path()))
        .map(saved::applyAsDouble)
        .orElse(input.document().scenario().end());
  }

  /** Reads a time, which must lie in the run. */
  static double timeIn(Source input, String option, String typed) {
    double end =
        Math.max(input.document().scenario().end(), input.past().map(Past::reached).orElse(0.0));
    double time = Typed.number(option, typed);
    if (time < 0 || time > end) {
      throw new BadInputException(
          "%s %s must be a time from 0 to the run's end, %s%s"
              .formatted(
                  option,
                  typed,
                  Decimal.exact(end),
                  time < 0
                      ? ""
                      : ". To go further, add --set stepping.end=" + Decimal.exact(time)));
    }
    return time;
  }
}
