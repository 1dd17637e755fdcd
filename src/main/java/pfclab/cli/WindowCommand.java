package pfclab.cli;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import pfclab.storage.Presets;
import pfclab.storage.Product;
import pfclab.storage.files.BadInputException;
import pfclab.storage.runs.Source;
import pfclab.storage.runs.SourceReader;
import pfclab.ui.LabWindow;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.ScopeType;

/** {@code pfclab} with no command, which opens the window. */
@Command(
    name = "pfclab",
    versionProvider = WindowCommand.Version.class,
    description =
        "Watch a phase-field crystal grow, and steer it by hand. With no command, opens the window.",
    footer = "%nExit codes: 0 done, 2 bad input, 1 any other failure.")
final class WindowCommand extends BaseCommand {
  @Mixin private SourceOptions options;

  @Option(
      names = {"-h", "--help"},
      usageHelp = true,
      scope = ScopeType.INHERIT,
      description = "Shows this help.")
  boolean help;

  @Option(
      names = {"-V", "--version"},
      versionHelp = true,
      description = "Shows the version.")
  boolean version;

  /** Reads the version only when it is asked for. */
  static final class Version implements CommandLine.IVersionProvider {
    @Override
    public String[] getVersion() {
      return new String[] {Product.NAME + " " + Product.version()};
    }
  }

  @Option(
      names = "--present",
      description = "Starts in presentation mode: full screen, with large type, and paused.")
  private boolean present;

  @Parameters(
      arity = "0..*",
      paramLabel = "SOURCE",
      description =
          SourceOptions.DESCRIPTION
              + " Several, or a text file with one on each line, are presented in turn.")
  private List<String> names = List.of(Presets.NAMES.get(0));

  @Override
  public Integer call() throws InterruptedException {
    return UnsafeAccess.isRefused() ? openInAnotherJava() : open();
  }

  private int openInAnotherJava() throws InterruptedException {
    String refusal = "this Java refuses sun.misc.Unsafe, which the window needs.";
    if (UnsafeAccess.wasAskedFor()) {
      return fail(refusal, "Use Java 17 to 25, or an installer, which has its own Java.");
    }
    try {
      return UnsafeAccess.runInAnotherJava(spec.commandLine().getParseResult().originalArgs());
    } catch (IOException noJava) {
      return fail(refusal, "Start Java with " + UnsafeAccess.ALLOW + ".");
    }
  }

  private int open() throws InterruptedException {
    LabWindow window = new LabWindow();
    List<Source> sources;
    Optional<BadInputException> refused = Optional.empty();
    try {
      sources = options.readInTurn(names, err());
    } catch (BadInputException problem) {
      // After a double click there is no terminal to say this in. A mistyped word has one.
      if (names.size() > 1
          || !names.get(0).matches("(?s).*[./\\\\].*")
          || spec.commandLine().getParseResult().hasMatchedOption("--set")) {
        throw problem;
      }
      refused = Optional.of(problem);
      sources =
          List.of(new SourceReader(SourceOptions.budget()).read(Presets.NAMES.get(0), List.of()));
    }
    refused.ifPresent(problem -> err().println("pfclab: " + problem.getMessage()));
    try {
      window.showUntilClosed(
          sources,
          SourceOptions.budget(),
          present || sources.size() > 1,
          refused.map(BadInputException::getMessage));
      return refused.isPresent() ? Main.BAD_INPUT : 0;
    } catch (LabWindow.Unavailable problem) {
      if (refused.isPresent()) {
        return Main.BAD_INPUT;
      }
      String commands = "pfclab " + String.join(", pfclab ", spec.subcommands().keySet());
      return fail(
          String.valueOf(problem.getMessage()),
          "These commands need no display: " + commands + ".");
    }
  }
}
