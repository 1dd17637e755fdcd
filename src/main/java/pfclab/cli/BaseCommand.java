package pfclab.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import pfclab.storage.files.OutputFolder;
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

  /** Work that fills a folder, and gives an exit code. */
  interface Writing {
    int run() throws IOException;
  }

  /** However the work ends, says which files are missing and where any earlier results are. */
  int reportOn(OutputFolder folder, Writing work) throws IOException {
    try {
      int code = work.run();
      return folder.problems().isEmpty() ? code : Main.FAILED;
    } finally {
      folder.problems().forEach(problem -> err().println("pfclab: " + problem));
      folder.earlierResults().ifPresent(err()::println);
    }
  }
}
