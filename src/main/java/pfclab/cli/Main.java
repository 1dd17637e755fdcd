package pfclab.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.util.List;
import pfclab.scenario.InvalidValueException;
import pfclab.simulation.SolverFailure;
import pfclab.storage.files.BadInputException;
import pfclab.storage.files.FileProblems;
import pfclab.storage.files.KeptElsewhereException;
import picocli.CommandLine;

/** The program's entry. It must not extend JavaFX's Application, or the jar would not start. */
public final class Main {
  static final int FAILED = 1;
  static final int BAD_INPUT = 2;

  private static final List<Class<?>> COMMANDS =
      List.of(
          PresetsCommand.class,
          RunCommand.class,
          MovieCommand.class,
          PictureCommand.class,
          AnalyzeCommand.class,
          TheoryCommand.class,
          SweepCommand.class,
          PaperCommand.class);

  private Main() {}

  public static void main(String[] arguments) {
    // Java2D draws off screen; only JavaFX talks to the display.
    System.setProperty("java.awt.headless", "true");

    // No option is a date or a closure, and picocli would load dozens of classes to look for them.
    System.setProperty("picocli.converters.excludes", "java\\.(sql|time)\\..*");
    System.setProperty("picocli.disable.closures", "true");
    System.exit(
        execute(
            new PrintWriter(System.out, true, Terminal.charset()),
            new PrintWriter(System.err, true, Terminal.charset()),
            arguments));
  }

  /** Runs a command and returns its exit code. A failure is a line or two on {@code err}. */
  public static int execute(PrintWriter out, PrintWriter err, String... arguments) {
    CommandLine commands = new CommandLine(new WindowCommand());
    commandsFor(List.of(arguments)).forEach(command -> commands.addSubcommand(null, command));
    commands
        .setOut(out)
        .setErr(err)
        .setExpandAtFiles(false)
        .setParameterExceptionHandler(
            (problem, given) -> {
              err.println("pfclab: " + problem.getMessage());
              String command = problem.getCommandLine().getCommandSpec().qualifiedName();
              err.println("See " + command + " --help.");
              return BAD_INPUT;
            })
        .setExecutionExceptionHandler((problem, command, parsed) -> report(problem, err));
    try {
      return commands.execute(arguments);
    } catch (OutOfMemoryError problem) {
      err.println("pfclab: out of memory. Use fewer points, or give Java more with -Xmx.");
      return FAILED;
    } catch (LinkageError | InternalError problem) {
      return report(problem, err);
    }
  }

  /**
   * Returns the commands that some arguments could need, since reading the options of them all
   * slows the start. An option with no command may ask for the help, which lists every one.
   */
  private static List<Class<?>> commandsFor(List<String> arguments) {
    List<Class<?>> named =
        COMMANDS.stream()
            .filter(
                command ->
                    arguments.contains(command.getAnnotation(CommandLine.Command.class).name()))
            .toList();
    return named.isEmpty() && arguments.stream().anyMatch(word -> word.startsWith("-"))
        ? COMMANDS
        : named;
  }

  private static int report(Throwable problem, PrintWriter err) {
    Throwable cause =
        problem instanceof UncheckedIOException unchecked ? unchecked.getCause() : problem;
    if (cause instanceof KeptElsewhereException) {
      err.println("pfclab: " + cause.getMessage());
    } else if (cause instanceof IOException failure) {
      err.println("pfclab: could not write the results: " + FileProblems.reason(failure));
    } else if (cause instanceof InvalidValueException option) {
      err.println("pfclab: --" + option.key() + " " + option.value() + " " + option.reason());
      return BAD_INPUT;
    } else if (cause instanceof SolverFailure || cause instanceof BadInputException) {
      err.println("pfclab: " + cause.getMessage());
      return cause instanceof BadInputException ? BAD_INPUT : FAILED;
    } else {
      err.println("pfclab: internal error: " + cause);
    }
    return FAILED;
  }
}
