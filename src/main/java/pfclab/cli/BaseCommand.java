package pfclab.cli;

import java.io.PrintWriter;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

/** A command, with the two streams that it prints to. Its result is the exit code. */
abstract class BaseCommand implements Callable<Integer> {
  @Spec CommandSpec spec;

  /** Prints a line of results. */
  void print(String line) {
    spec.commandLine().getOut().println(line);
  }

  void note(String remark) {
    err().println("pfclab: note: " + remark);
  }

  PrintWriter err() {
    return spec.commandLine().getErr();
  }

  /** Prints why the command did not finish, and returns the exit code for that. */
  int fail(String reason, String... moreLines) {
    err().println("pfclab: " + reason);
    Stream.of(moreLines).forEach(err()::println);
    return Main.FAILED;
  }
}
