package pfclab.cli;

import com.google.gson.GsonBuilder;
import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import org.jspecify.annotations.Nullable;
import pfclab.model.Conditions;
import pfclab.model.PhaseDiagram;
import pfclab.model.RelaxedCrystal;
import pfclab.model.Theory;
import pfclab.replay.ProgressMonitor;
import pfclab.replay.ReplaySampler;
import pfclab.replay.ReplaySource;
import pfclab.storage.runs.Past;
import pfclab.storage.runs.Source;
import pfclab.text.Decimal;
import pfclab.text.Spelling;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code pfclab theory}. */
@Command(
    name = "theory",
    description = "Prints the relaxed crystals and the stable phases of a scenario, as JSON.",
    footer = "%nExample: pfclab theory coexistence --set initial.mean=0.31")
final class TheoryCommand extends BaseCommand {
  @Mixin private SourceOptions sourceOptions;

  @Parameters(paramLabel = "SOURCE", description = SourceOptions.DESCRIPTION)
  private String source;

  @Option(
      names = "--at",
      paramLabel = "T",
      description =
          "The time whose parameters are used. Default: 0, or the time that a saved run shows.")
  private @Nullable String at;

  @Override
  public Integer call() {
    Source input = sourceOptions.read(source, err());
    double time =
        at == null
            ? input.past().map(Past::shown).orElse(0.0)
            : ExportCommand.timeIn(input, "--at", at);
    // Seeds and walls can change the mean, so only the run itself knows it.
    ReplaySampler sampler =
        new ReplaySampler(
            ReplaySource.of(sourceOptions.ableToReach(time, input, source, err())).alone(),
            ProgressMonitor.silent(() -> false));
    sampler.seek(time, 0);
    JsonObject json = toJson(Theory.at(sampler.ownFieldAt(time).conditions()));
    print(new GsonBuilder().setPrettyPrinting().disableHtmlEscaping().create().toJson(json));
    return 0;
  }

  private JsonObject toJson(Theory theory) {
    Conditions conditions = theory.conditions();
    JsonObject json = new JsonObject();
    json.addProperty("material", Spelling.of(conditions.material()));
    json.addProperty("dimension", conditions.dimension());
    json.addProperty("epsilon", Decimal.roundToPlaces(conditions.epsilon(), 10));
    json.addProperty("mode_penalty", Decimal.roundToPlaces(conditions.modePenalty(), 10));
    json.addProperty("mean", Decimal.roundToPlaces(conditions.mean(), 10));
    JsonArray crystals = new JsonArray();
    for (RelaxedCrystal crystal : theory.crystals()) {
      JsonObject entry = new JsonObject();
      entry.addProperty("lattice", Spelling.of(crystal.lattice()));
      entry.addProperty("spacing", Decimal.roundToPlaces(crystal.spacing(), 4));
      entry.addProperty("energy_density", Decimal.roundToPlaces(crystal.energyDensity(), 7));
      crystals.add(entry);
    }
    json.add("crystals", crystals);
    json.addProperty(
        "liquid_energy_density",
        Decimal.roundToPlaces(conditions.energy().liquidEnergy(conditions.mean()), 7));
    JsonArray phases = new JsonArray();
    for (PhaseDiagram.Share phase : theory.phases()) {
      JsonObject entry = new JsonObject();
      entry.addProperty("name", phase.lattice().map(Spelling::of).orElse("liquid"));
      entry.addProperty("mean", Decimal.roundToPlaces(phase.mean(), 6));
      entry.addProperty("fraction", Decimal.roundToPlaces(phase.fraction(), 3));
      phases.add(entry);
    }
    json.add("phases", phases);
    JsonArray notes = new JsonArray();
    if (theory.diagram().isEmpty()) {
      notes.add(Theory.WHY_NO_DIAGRAM);
      note(Theory.WHY_NO_DIAGRAM);
    }
    json.add("notes", notes);
    return json;
  }
}
