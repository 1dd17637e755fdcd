package pfclab.storage;

import java.util.Locale;
import java.util.stream.Collectors;
import pfclab.document.Tool;
import pfclab.scenario.Parameter;

/** Rewrites a scenario of an older format, so that it gives the same run in the newest. */
final class ScenarioMigration {
  private ScenarioMigration() {}

  /** A scenario that names no format is of the newest. */
  static void apply(ScenarioText text) {
    long format =
        text.section(ScenarioKeys.TOP)
            .find(ScenarioKeys.FORMAT_KEY.name())
            .map(entry -> entry.integer(1, ScenarioKeys.FORMAT))
            .orElse((long) ScenarioKeys.FORMAT);
    if (format == 1) {
      keepTheBoxMean(text);
      keepThePatchesMass(text);
      keepTheIteration(text);
      setUpTheLesson(text);
    }
  }

  /** In format 1, a change's mean counted the fill of the walls. */
  private static void keepTheBoxMean(ScenarioText text) {
    if (text.repeated(ZoneSection.FORM).stream()
        .anyMatch(
            zone ->
                zone.find(ZoneSection.KIND.name()).filter(kind -> kind.is("wall")).isPresent())) {
      text.repeated(ChangeSection.FORM)
          .forEach(change -> change.rename(Parameter.MEAN.key(), ChangeSection.BOX_MEAN.name()));
    }
  }

  /** In format 1, even a patch with a density of its own kept the mass by default. */
  private static void keepThePatchesMass(ScenarioText text) {
    text.repeated(PatchSection.FORM).stream()
        .filter(patch -> patch.find(PatchSection.DENSITY.name()).isPresent())
        .forEach(patch -> patch.assume(PatchSection.KEEP_MASS.name(), true));
  }

  /** In format 1, the iteration's shift came from the range of the field alone. */
  private static void keepTheIteration(ScenarioText text) {
    text.section(StartSections.STEPPING).assume(Parameter.ITERATION_FIT.key(), 0.0);
  }

  /** In format 1, a control or a tool was at hand if the notes named it after the word "Try". */
  private static void setUpTheLesson(ScenarioText text) {
    String notes =
        text.section(ScenarioKeys.TOP).find(ScenarioKeys.NOTES.name()).map(Entry::text).orElse("");
    String advice =
        notes
            .lines()
            .filter(line -> line.contains("Try "))
            .map(line -> line.substring(line.indexOf("Try ")).toLowerCase(Locale.ROOT))
            .collect(Collectors.joining("\n"));
    Section lesson = text.section(LessonSection.FORM);
    lesson.assume(
        LessonSection.CONTROLS.name(),
        Parameter.steerable().stream()
            .filter(
                each ->
                    each == Parameter.EPSILON
                        || advice.contains(each.label().toLowerCase(Locale.ROOT)))
            .map(Parameter::key)
            .collect(Collectors.joining(",")));
    lesson.assume(
        LessonSection.TOOLS.name(),
        Tool.ON_REQUEST.stream()
            .map(Tool::key)
            .filter(tool -> advice.contains(tool + " tool"))
            .limit(2)
            .collect(Collectors.joining(",")));
    lesson.assume(LessonSection.MODIFIED_ENERGY.name(), notes.contains("modified energy"));
  }
}
