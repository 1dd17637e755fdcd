package pfclab.render.slide;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import pfclab.render.Snapshot;
import pfclab.render.Typeset;
import pfclab.scenario.Change;
import pfclab.scenario.Decimal;
import pfclab.scenario.Parameter;
import pfclab.scenario.Scenario;
import pfclab.scenario.Schedule;

/**
 * A value that a picture prints.
 *
 * @param widest text as wide as any that it will have
 */
record Reading(String name, String widest, Function<Snapshot, String> value) {
  /** With enough decimals that it moves, however short the stretch of time. */
  static Reading time(Stretch stretch) {
    double span = stretch.to() - stretch.from();
    if (span == 0) {
      return new Reading("t", zeros(moment(stretch.to())), snapshot -> moment(snapshot.time()));
    }
    int places = (int) Math.max(0, Math.min(12, 3 - Math.floor(Math.log10(span) + 1e-9)));
    if (stretch.logarithmic()) {
      return new Reading(
          "t",
          zeros(Typeset.fixed(stretch.to(), Math.max(places, 2))),
          snapshot ->
              Typeset.fixed(
                  snapshot.time(),
                  Math.max(places, snapshot.time() < 10 ? 2 : snapshot.time() < 100 ? 1 : 0)));
    }
    return new Reading(
        "t",
        zeros(Typeset.fixed(stretch.to(), places)),
        snapshot -> Typeset.fixed(snapshot.time(), places));
  }

  /** ε and the mean, and those step controls that the run changes. */
  static List<Reading> parameters(Scenario scenario) {
    List<Reading> readings = new ArrayList<>();
    readings.add(new Reading("ε", "0.000", snapshot -> Typeset.fixed(snapshot.epsilon(), 3)));
    readings.add(new Reading("mean φ", "0.000", snapshot -> Typeset.fixed(snapshot.mean(), 3)));
    for (Parameter control : List.of(Parameter.TOLERANCE, Parameter.TAU_MIN, Parameter.TAU_MAX)) {
      List<Change> changes =
          scenario.timeline().edits().stream()
              .filter(Change.class::isInstance)
              .map(Change.class::cast)
              .filter(change -> change.parameter() == control)
              .toList();
      if (!changes.isEmpty() && !scenario.settings().uniformSteps()) {
        readings.add(
            new Reading(
                control.label(),
                "0.0×10⁻⁰",
                snapshot ->
                    Typeset.number(
                        Schedule.startingWith(scenario.settings(), 0)
                            .through(changes, snapshot.time())
                            .valueAt(control, snapshot.time()),
                        2)));
      }
    }
    return readings;
  }

  /** A time that was typed is given as it is, and one that a pause fell on is rounded. */
  static String moment(double time) {
    return Decimal.round(time, 6) == time ? Typeset.number(time, 6) : Typeset.time(time);
  }

  private static String zeros(String number) {
    return number.replaceAll("\\d", "0");
  }
}
