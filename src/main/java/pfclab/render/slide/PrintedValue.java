package pfclab.render.slide;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import pfclab.analysis.Series;
import pfclab.document.Document;
import pfclab.document.SlidePart;
import pfclab.scenario.Parameter;
import pfclab.scenario.Scenario;
import pfclab.simulation.Snapshot;
import pfclab.text.Decimal;
import pfclab.text.Spelling;
import pfclab.text.Typeset;

/**
 * A value that a picture prints.
 *
 * @param widest text as wide as any that it will have
 */
public record PrintedValue(String name, String widest, Function<Snapshot, String> value) {
  private static final String BETWEEN_RUNS = " | ";

  /** Returns the time and the parameters, as far as a layout shows them. */
  public static List<PrintedValue> of(Layout layout, Document document, TimeSpan span) {
    List<PrintedValue> readings = new ArrayList<>();
    if (layout.shows(SlidePart.TIME)) {
      readings.add(time(span));
    }
    if (layout.shows(SlidePart.PARAMETERS)) {
      readings.addAll(parameters(layout, document));
    }
    return readings;
  }

  /** Returns the clock, with enough decimals that it moves however short the span is. */
  static PrintedValue time(TimeSpan span) {
    double length = span.to() - span.from();
    if (length == 0) {
      return new PrintedValue("t", zeros(moment(span.to())), snapshot -> moment(snapshot.time()));
    }
    int places = (int) Math.max(0, Math.min(12, 3 - Math.floor(Math.log10(length) + 1e-9)));
    if (span.logarithmic()) {
      return new PrintedValue(
          "t",
          zeros(Typeset.fixed(span.to(), Math.max(places, 2))),
          snapshot ->
              Typeset.fixed(
                  snapshot.time(),
                  Math.max(places, snapshot.time() < 10 ? 2 : snapshot.time() < 100 ? 1 : 0)));
    }
    return new PrintedValue(
        "t",
        zeros(Typeset.fixed(span.to(), places)),
        snapshot -> Typeset.fixed(snapshot.time(), places));
  }

  /**
   * Returns a material other than the paper's, ε and the mean, and any other term of the equation
   * that the run uses. Step controls that the run changes are printed only in a picture that is
   * about the steps.
   */
  static List<PrintedValue> parameters(Layout layout, Document document) {
    Scenario scenario = document.scenario();
    boolean ofTheSteps = isAboutTheSteps(layout, document) && !scenario.settings().uniformSteps();

    List<PrintedValue> readings = new ArrayList<>();
    // Compared runs of different materials have theirs in their names.
    if (!scenario.material().isCoveredByThePaper()
        && document.runs().stream().allMatch(run -> run.material() == scenario.material())) {
      String name = Spelling.of(scenario.material());
      readings.add(new PrintedValue("material", name, snapshot -> name));
    }
    for (Parameter parameter : Parameter.steerable()) {
      if (document.runs().stream().anyMatch(run -> isWorthPrinting(parameter, run, ofTheSteps))) {
        PrintedValue reading = ofOneRun(parameter);
        readings.add(
            differs(parameter, document.runs()) ? reading.ofEach(document.runs().size()) : reading);
      }
    }
    return readings;
  }

  private static boolean isWorthPrinting(Parameter parameter, Scenario run, boolean ofTheSteps) {
    if (parameter == Parameter.EPSILON || parameter == Parameter.MEAN) {
      return true;
    }
    boolean changed = !run.timeline().changesOf(parameter).isEmpty();
    return parameter.role() == Parameter.Role.EQUATION
        ? changed || run.uses(parameter)
        : changed && ofTheSteps;
  }

  private static PrintedValue ofOneRun(Parameter parameter) {
    Function<Snapshot, String> toThreePlaces =
        snapshot -> Typeset.fixed(snapshot.valueOf(parameter), 3);
    return switch (parameter) {
      case EPSILON -> new PrintedValue("ε", "0.000", toThreePlaces);
      case MEAN -> new PrintedValue("mean φ", "0.000", toThreePlaces);
      case MODE_PENALTY -> new PrintedValue("penalty R", "0.000", toThreePlaces);
      case STRETCH_X, STRETCH_Y, SHEAR ->
          new PrintedValue(
              parameter.key().replace('_', ' '),
              "−00.0%",
              snapshot -> Typeset.fixed(100 * snapshot.valueOf(parameter), 1) + "%");
      default ->
          new PrintedValue(
              parameter == Parameter.THERMAL_NOISE ? "noise T" : parameter.label(),
              "0.0×10⁻⁰",
              snapshot ->
                  parameter == Parameter.ERROR && snapshot.valueOf(parameter) == 0
                      ? "off"
                      : Typeset.number(snapshot.valueOf(parameter), 2));
    };
  }

  /** Compared runs share their changes, but a run may leave out a seed that adds mass. */
  private static boolean differs(Parameter parameter, List<Scenario> runs) {
    Function<Scenario, List<?>> causes =
        run ->
            List.of(
                Optional.ofNullable(run.settings().values().get(parameter)),
                run.timeline().changesOf(parameter),
                run.timeline().patches().stream()
                    .filter(
                        seed -> parameter == Parameter.MEAN && seed.movesTheMean(run.timeline()))
                    .toList());
    return runs.stream().map(causes).distinct().count() > 1;
  }

  /** Prints the value of each compared run, in the order of their pictures. */
  private PrintedValue ofEach(int runs) {
    return new PrintedValue(
        name,
        String.join(BETWEEN_RUNS, Collections.nCopies(runs, "−" + widest)),
        snapshot -> snapshot.runs().stream().map(value).collect(Collectors.joining(BETWEEN_RUNS)));
  }

  private static boolean isAboutTheSteps(Layout layout, Document document) {
    return document.isAboutTheScheme()
        || layout.shows(SlidePart.MODIFIED_ENERGY)
        || Stream.of(Series.STEP, Series.RATIO, Series.ERROR).anyMatch(layout.charts()::contains);
  }

  /** A time that was typed is given as it is, and one that a pause fell on is rounded. */
  static String moment(double time) {
    return Decimal.round(time, 6) == time ? Typeset.number(time, 6) : Typeset.time(time);
  }

  private static String zeros(String number) {
    return number.replaceAll("\\d", "0");
  }
}
