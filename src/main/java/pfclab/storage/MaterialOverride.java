package pfclab.storage;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import pfclab.analysis.Series;
import pfclab.model.Material;
import pfclab.scenario.MaterialChoice;
import pfclab.scenario.Parameter;
import pfclab.scenario.Resolution;
import pfclab.scenario.Scenario;
import pfclab.simulation.MemoryBudget;
import pfclab.spectral.Grid;
import pfclab.text.Decimal;
import pfclab.text.Spelling;

/**
 * What follows when {@code --set} or a sweep gives a scenario another material. The scenario's
 * grid, ε and mean were chosen for its own.
 */
final class MaterialOverride {
  private final ScenarioText text;
  private final Material material;
  private final boolean differs;
  private final List<String> notes = new ArrayList<>();

  /** Applies the overrides to a text. */
  MaterialOverride(ScenarioText text, List<String> overrides) {
    this.text = text;
    Section model = text.section(StartSections.MODEL);
    Object written =
        model
            .find(StartSections.MATERIAL.name())
            .map(Entry::value)
            .orElse(Spelling.of(Material.PAPER));
    overrides.forEach(text::override);
    material = StartSections.readMaterial(model);
    differs = !Spelling.of(material).equalsIgnoreCase(written.toString());
  }

  /** Returns the grid. The material picks a finer one, unless the points were given with it. */
  Grid readGrid(Optional<StartFile> start, MemoryBudget budget) {
    Section domain = text.section(StartSections.DOMAIN);
    Grid grid = StartSections.readGrid(domain, material, start, budget);
    if (!differs
        || isTyped(domain, StartSections.POINTS.name())
        || text.section(StartSections.INITIAL).find(StartSections.FILE.name()).isPresent()
        || !Resolution.of(material, grid).isTooCoarse()) {
      return grid;
    }
    domain.remove(StartSections.POINTS.name(), "");
    Grid finer = StartSections.readGrid(domain, material, start, budget);
    notes.add(
        "the material %s needs a finer grid, so domain.points is %s."
            .formatted(Spelling.of(material), finer.points()));
    return finer;
  }

  /** Leaves out the file's charts that the new material cannot have, which would be refused. */
  void leaveOutUnsuitedCharts(Scenario scenario) {
    if (differs) {
      leaveOutUnsuited(text.section(LessonSection.FORM), LessonSection.CHARTS, scenario);
      leaveOutUnsuited(text.section(MovieSection.FORM), MovieSection.CHART, scenario);
      text.repeated(ShotSection.FORM)
          .forEach(shot -> leaveOutUnsuited(shot, ShotSection.CHART, scenario));
    }
  }

  private void leaveOutUnsuited(Section section, Key<List<Series>> key, Scenario scenario) {
    List<Series> charts = new Values(section, scenario.grid()).get(key);
    List<String> suited =
        charts.stream().filter(chart -> chart.suits(scenario)).map(Spelling::of).toList();
    if (suited.size() == charts.size() || isTyped(section, key.name())) {
      return;
    }
    String place = section.find(key.name()).orElseThrow().place();
    section.remove(key.name(), place);
    if (!suited.isEmpty()) {
      section.put(key.name(), new Entry.Typed(String.join(",", suited)), place, Optional.empty());
    }
    String note =
        "the charts that the material %s cannot have are left out."
            .formatted(Spelling.of(material));
    if (!notes.contains(note)) {
      notes.add(note);
    }
  }

  /** Returns what was changed for the new material, and what may not suit it. */
  List<String> notesOn(Scenario scenario) {
    Material.Recipe recipe = scenario.recipe();
    if (!differs
        || isTyped(text.section(StartSections.MODEL), Parameter.EPSILON.key())
        || isTyped(text.section(StartSections.INITIAL), Parameter.MEAN.key())
        || !scenario.settings().has(Parameter.MEAN)
        || scenario
            .settings()
            .with(MaterialChoice.valuesFor(scenario, material))
            .equals(scenario.settings())) {
      return notes;
    }
    String advice =
        "the scenario's epsilon and mean are kept. The material %s grows well at model.epsilon = %s%s and initial.mean = %s, from seeds %s across."
            .formatted(
                Spelling.of(material),
                Decimal.exact(recipe.epsilon()),
                recipe.modePenalty() > 0
                    ? ", model.mode_penalty = " + Decimal.exact(recipe.modePenalty())
                    : "",
                Decimal.exact(recipe.mean()),
                Decimal.exact(recipe.seedSize()));
    return Stream.concat(notes.stream(), Stream.of(advice)).toList();
  }

  private static boolean isTyped(Section section, String key) {
    return section.find(key).filter(entry -> entry.value() instanceof Entry.Typed).isPresent();
  }
}
