package pfclab.cli;

import java.util.List;
import pfclab.storage.Presets;
import pfclab.storage.ScenarioReader;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

/** {@code pfclab presets}. */
@Command(name = "presets", description = "Lists the presets, one a line, name first.")
final class PresetsCommand implements Runnable {
  @Spec private CommandSpec spec;

  @Override
  public void run() {
    ScenarioReader reader = new ScenarioReader(SourceOptions.budget());
    for (String name : Presets.NAMES) {
      spec.commandLine()
          .getOut()
          .printf("%-24s%s%n", name, reader.readPreset(name, List.of()).document().title());
    }
  }
}
