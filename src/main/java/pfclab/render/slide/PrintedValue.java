package pfclab.render.slide;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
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
    readings.add(new PrintedValue("ε", "0.000", snapshot -> Typeset.fixed(snapshot.epsilon(), 3)));
    readings.add(
        new PrintedValue("mean φ", "0.000", snapshot -> Typeset.fixed(snapshot.mean(), 3)));
    for (Parameter other : Parameter.steerable()) {
      boolean changed = !scenario.timeline().changesOf(other).isEmpty();
      changed |= other.role() == Parameter.Role.EQUATION && scenario.uses(other);
      boolean acts = other.role() == Parameter.Role.EQUATION || ofTheSteps;
      if (changed && Parameter.OF_THE_LOAD.contains(other)) {
        readings.add(
            new PrintedValue(
                other.key().replace('_', ' '),
                "−00.0%",
                snapshot -> Typeset.fixed(100 * snapshot.valueOf(other), 1) + "%"));
      } else if (changed && other == Parameter.MODE_PENALTY) {
        readings.add(
            new PrintedValue(
                "penalty R", "0.000", snapshot -> Typeset.fixed(snapshot.valueOf(other), 3)));
      } else if (changed && acts && other != Parameter.EPSILON && other != Parameter.MEAN) {
        readings.add(
            new PrintedValue(
                other == Parameter.THERMAL_NOISE ? "noise T" : other.label(),
                "0.0×10⁻⁰",
                snapshot ->
                    other == Parameter.ERROR && snapshot.valueOf(other) == 0
                        ? "off"
                        : Typeset.number(snapshot.valueOf(other), 2)));
      }
    }
    return readings;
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
