package pfclab.cli;

import java.io.IOException;
import java.util.List;
import java.util.concurrent.CancellationException;
import pfclab.experiments.paper.Findings;
import pfclab.experiments.paper.Paper;
import pfclab.experiments.paper.Report;
import pfclab.storage.files.OutputFolder;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

/** {@code pfclab paper}. */
@Command(
    name = "paper",
    description =
        "Computes the paper's tables and figures, and checks five of its claims. It takes a few minutes.",
    footer =
        "%nIt writes report.html, and each table and figure as CSV and PNG. It exits with 1 if a claim fails.")
final class PaperCommand extends BaseCommand {
  @Mixin private FolderOption results;

  @Override
  public Integer call() throws IOException {
    try (Interruption interruption = new Interruption();
        OutputFolder folder = results.open(this)) {
      folder.check(List.of(Report.PAGE), List.of());
      Report report;
      try (Progress progress = Progress.onTerminal(err(), 0)) {
        report =
            Paper.compute(
                SourceOptions.budget(), progress.monitor(interruption::isAsked, this::note));
      } catch (CancellationException asked) {
        return fail("stopped. Nothing was written.");
      }
      return reportOn(folder, () -> write(report, folder));
    }
  }

  private int write(Report report, OutputFolder folder) throws IOException {
    report.write(folder);
    for (Findings.Claim claim : report.claims()) {
      String verdict = claim.holds() ? "holds  " : "FAILS  ";
      print(verdict + claim.statement() + ". " + claim.evidence());
    }
    print("The report is " + results.resolve(Report.PAGE) + ".");
    return report.holds() ? 0 : Main.FAILED;
  }
}
