package pfclab.storage.runs;

import com.google.gson.Gson;
import com.google.gson.GsonBuilder;
import com.google.gson.JsonObject;
import pfclab.scenario.Load;
import pfclab.scenario.Parameter;
import pfclab.scenario.Scenario;
import pfclab.simulation.HistoryRow;
import pfclab.spectral.Grid;
import pfclab.stepping.Guarantee;

/** Totals a run's cost from its history, for {@code summary.json}. */
public final class RunSummary {
  private long steps;
  private long rejections;
  private long iterations;
  private long outsideGuarantee;
  private double largestMassDrift;

  public void add(HistoryRow row) {
    steps = row.step();
    rejections += row.report().rejections();
    iterations += row.report().iterations();
    outsideGuarantee += row.isStep() && row.guarantee() != Guarantee.HOLDS ? 1 : 0;
    largestMassDrift = Math.max(largestMassDrift, Math.abs(row.mass().drift()));
  }

  public long steps() {
    return steps;
  }

  public String toJson(
      long transforms, double solverSeconds, double time, boolean finished, Scenario scenario) {
    JsonObject json = new JsonObject();
    json.addProperty("steps", steps);
    json.addProperty("rejections", rejections);
    json.addProperty("iterations", iterations);
    json.addProperty("transforms", transforms);
    json.addProperty("solver_seconds", solverSeconds);
    json.addProperty("steps_outside_guarantee", outsideGuarantee);
    json.addProperty("largest_mass_drift", largestMassDrift);
    json.addProperty("time", time);
    json.addProperty("finished", finished);
    json.add("size", new Gson().toJsonTree(scenario.grid().size()));
    json.add("points", new Gson().toJsonTree(scenario.grid().points()));
    if (Load.of(scenario).main().isPresent()) {
      Grid box = scenario.deformationAt(time).of(scenario.grid());
      json.add("deformed_size", new Gson().toJsonTree(box.size()));
      json.addProperty("deformed_shear", box.shear());
    }
    if (scenario.settings().has(Parameter.BICRYSTAL)) {
      json.addProperty("bicrystal", scenario.settings().get(Parameter.BICRYSTAL));
    }
    return new GsonBuilder().setPrettyPrinting().create().toJson(json) + "\n";
  }
}
