package pfclab.cli;

import java.util.List;
import pfclab.storage.Presets;
import pfclab.storage.ScenarioReader;
import picocli.CommandLine.Command;

/** {@code pfclab presets}. */
@Command(name = "presets", description = "Lists the presets, one a line, name first.")
final class PresetsCommand extends BaseCommand {
  @Override
  public Integer call() {
    ScenarioReader reader = new ScenarioReader(SourceOptions.budget());
    for (String name : Presets.NAMES) {
      print("%-24s%s".formatted(name, reader.readPreset(name, List.of()).document().title()));
    }
    return 0;
  }
}
