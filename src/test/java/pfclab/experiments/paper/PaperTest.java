package pfclab.experiments.paper;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import pfclab.Fixtures;
import pfclab.Slow;
import pfclab.analysis.Place;
import pfclab.replay.ProgressMonitor;
import pfclab.simulation.HistoryRow;
import pfclab.simulation.StepReport;
import pfclab.stepping.Guarantee;
import pfclab.storage.files.OutputFolder;

class PaperTest {
  @TempDir Path folder;

  @Test
  @Slow
  void aSmallerPaperBearsOutItsClaimsInAPageThatNeedsNoOtherFile() throws IOException {
    Report report;
    try (ExperimentRunner runner = new ExperimentRunner(ProgressMonitor.silent(() -> false))) {
      Polycrystal polycrystal =
          new Polycrystal(
              runner,
              Fixtures.preset(
                  "paper-polycrystal",
                  "domain.size=96,96",
                  "domain.points=96,96",
                  "stepping.end=60"),
              1);
      SchemeComparison schemes =
          new SchemeComparison(
              runner,
              Fixtures.preset("paper-quench", "domain.size=32,32", "domain.points=64,64")
                  .scenario(),
              0.2);
      report =
          new Report(
              List.of(
                  new Accuracy(runner, 16).findings(), schemes.findings(), polycrystal.findings()));
    }
    assertThat(report.claims()).hasSize(5).allMatch(Findings.Claim::holds);
    Files.writeString(folder.resolve("accuracy.csv"), "my own");
    List<String> notes = new ArrayList<>();
    try (OutputFolder output = new OutputFolder(folder, "paper", notes::add)) {
      report.write(output);
    }
    assertThat(folder.resolve("set-aside/accuracy.csv")).hasContent("my own");
    assertThat(notes).singleElement().asString().contains("accuracy.csv");
    assertThat(Files.readString(folder.resolve(Report.PAGE)))
        .contains("data:image/png", "393", "5.1224", "selected")
        .doesNotContain("href=", "src=\"a", ">NaN");
    assertThat(folder.toFile().list())
        .contains(
            "claims.csv",
            "accuracy.csv",
            "iterations.csv",
            "snapshots.png",
            "profile-tau-0.00025.csv");
  }

  private static HistoryRow row(double modifiedEnergy, double drift) {
    return new HistoryRow(
        1,
        1,
        0.25,
        0,
        modifiedEnergy,
        new HistoryRow.Mass(0, 0, drift),
        StepReport.NONE,
        Guarantee.HOLDS);
  }

  @Test
  void eachClaimFailsOnNumbersThatBreakIt() {
    List<Findings.Claim> claims =
        List.of(
            Accuracy.orderClaim(List.of(new Place(10, 1e-2), new Place(100, 1e-3))),
            SchemeComparison.rankingClaim(List.of(List.of(2.0, 1.0, 3.0))),
            Laws.mass(List.of(List.of(row(1, 0), row(1, -2e-10)))),
            Laws.modifiedEnergy(List.of(List.of(row(1, 0), row(1.000001, 0), row(Double.NaN, 0)))),
            Laws.adaptivity(List.of(new Laws.Agreement(0, 0, 1000, 1000))),
            Laws.adaptivity(List.of(new Laws.Agreement(0, 0.1, 200, 1000))));
    assertThat(claims).noneMatch(Findings.Claim::holds);
    assertThat(new Report(List.of(new Findings("", List.of(), claims))).holds()).isFalse();
  }
}
