package pfclab.cli;

import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.List;
import pfclab.simulation.MemoryBudget;
import pfclab.storage.ScenarioReader;
import picocli.CommandLine.Option;

/** What every command with a SOURCE shares. */
final class SourceOptions {
  static final String DESCRIPTION = "A preset's name, or a scenario file.";

  @Option(
      names = "--set",
      paramLabel = "KEY=VALUE",
      description =
          "Overrides a key of the scenario, as in model.epsilon=0.3 or patch.1.size=30. Repeatable.")
  private List<String> overrides = new ArrayList<>();

  static MemoryBudget budget() {
    return new MemoryBudget(Runtime.getRuntime().maxMemory());
  }

  ScenarioReader.Result read(String source, PrintWriter err) {
    ScenarioReader.Result result = new ScenarioReader(budget()).read(source, overrides);
    result
        .document()
        .warnings()
        .forEach(warning -> err.println("pfclab: warning: " + source + ": " + warning));
    return result;
  }
}
