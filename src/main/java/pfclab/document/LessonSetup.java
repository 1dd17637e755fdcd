package pfclab.document;

import java.util.List;
import pfclab.analysis.Series;
import pfclab.scenario.Parameter;

/**
 * What a lesson puts at hand: a scenario's {@code [lesson]}.
 *
 * @param controls the sliders of Present
 * @param tools the tools that Present adds to its usual ones
 * @param charts the charts that the window and Present open with; empty for the usual ones
 * @param modifiedEnergy whether the energy's chart also draws the paper's modified energy
 * @param handout whether the lesson is for students, so that it waits on its notes, its charts and
 *     its controls
 */
public record LessonSetup(
    List<Parameter> controls,
    List<Tool> tools,
    List<Series> charts,
    boolean modifiedEnergy,
    boolean handout) {
  public static final LessonSetup USUAL =
      new LessonSetup(List.of(Parameter.EPSILON), List.of(), List.of(), false, false);

  public LessonSetup {
    controls = controls.stream().distinct().toList();
    tools = tools.stream().distinct().toList();
    charts = charts.stream().distinct().toList();
  }

  public LessonSetup withControls(List<Parameter> others) {
    return new LessonSetup(others, tools, charts, modifiedEnergy, handout);
  }

  public LessonSetup withTools(List<Tool> others) {
    return new LessonSetup(controls, others, charts, modifiedEnergy, handout);
  }

  public LessonSetup withCharts(List<Series> others) {
    return new LessonSetup(controls, tools, others, modifiedEnergy, handout);
  }

  public LessonSetup withModifiedEnergy(boolean shown) {
    return new LessonSetup(controls, tools, charts, shown, handout);
  }

  public LessonSetup withHandout(boolean forStudents) {
    return new LessonSetup(controls, tools, charts, modifiedEnergy, forStudents);
  }
}
