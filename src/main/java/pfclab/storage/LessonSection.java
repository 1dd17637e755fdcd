package pfclab.storage;

import java.util.List;
import java.util.stream.Stream;
import pfclab.analysis.Series;
import pfclab.document.LessonSetup;
import pfclab.document.Tool;
import pfclab.scenario.Parameter;
import pfclab.scenario.Scenario;

/** The [lesson]: the controls, the tools and the charts that a lesson puts at hand. */
final class LessonSection {
  static final Form<LessonSetup> FORM = Form.single("lesson");

  static final Key<List<Parameter>> CONTROLS =
      FORM.key(
          "controls",
          ValueType.names(Parameter.steerable(), Parameter::key)
              .orElse(LessonSetup.USUAL.controls()),
          LessonSetup::controls);
  static final Key<List<Tool>> TOOLS =
      FORM.key(
          "tools",
          ValueType.names(
                  Stream.concat(Tool.ON_REQUEST.stream(), Tool.IN_THE_STRIP.stream()).toList(),
                  Tool::key)
              .orElse(List.of()),
          LessonSetup::tools,
          setup -> !setup.tools().isEmpty());
  static final Key<List<Series>> CHARTS =
      FORM.key("charts", ViewTypes.CHARTS, LessonSetup::charts, setup -> !setup.charts().isEmpty());
  static final Key<Boolean> MODIFIED_ENERGY =
      FORM.flag("modified_energy", LessonSetup::modifiedEnergy);

  private static final Key<Boolean> HANDOUT = FORM.flag("handout", LessonSetup::handout);

  private LessonSection() {}

  static LessonSetup read(Section section, Scenario scenario) {
    Values values = new Values(section, scenario.grid());
    return new LessonSetup(
        values.get(CONTROLS),
        values.get(TOOLS),
        ViewTypes.charts(values, CHARTS, scenario),
        values.get(MODIFIED_ENERGY),
        values.get(HANDOUT));
  }
}
