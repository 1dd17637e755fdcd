package pfclab.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.CancellationException;
import pfclab.experiments.paper.Paper;
import pfclab.experiments.paper.Report;
import pfclab.storage.files.OutputFolder;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

/** {@code pfclab paper}. */
@Command(
    name = "paper",
    description =
        "Computes the paper's tables and figures, and checks five of its claims. It takes a few minutes.",
    footer =
        "%nIt writes report.html, and each table and figure as CSV and PNG. It exits with 1 if a claim fails.")
final class PaperCommand implements Callable<Integer> {
  @Spec private CommandSpec spec;

  @Mixin private FolderOption out;

  @Override
  public Integer call() throws IOException {
    try (Interruption interruption = new Interruption();
        OutputFolder folder = out.open(List.of(Report.PAGE), List.of())) {
      Report report;
      try (Progress progress = Progress.onTerminal(spec.commandLine().getErr(), 0)) {
        report = Paper.compute(SourceOptions.budget(), progress.monitor(interruption::isAsked));
      } catch (CancellationException asked) {
        spec.commandLine().getErr().println("pfclab: stopped. Nothing was written.");
        return Main.FAILED;
      }
      report.write(folder);
      PrintWriter results = spec.commandLine().getOut();
      report
          .claims()
          .forEach(
              claim ->
                  results.println(
                      (claim.holds() ? "holds  " : "FAILS  ")
                          + claim.statement()
                          + ". "
                          + claim.evidence()));
      results.println("The report is " + out.resolve(Report.PAGE) + ".");
      return report.holds() ? 0 : Main.FAILED;
    }
  }
}
