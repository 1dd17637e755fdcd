package pfclab.scenario;

import java.util.Collections;
import java.util.Map;
import java.util.TreeMap;

/**
 * The course of the mean density. The solver holds the box's mean, mass/volume. Every mean that the
 * user gives or reads is (mass − fill)/volume, where the fill is the mass that the standing walls
 * added when they were placed.
 *
 * @param ofTheBox the course of mass/volume
 * @param fills by the id of each standing wall, its fill over the box's volume
 * @param aimsAtTheBox whether the last change named the box's mean, which walls then do not move
 */
public record MeanCourse(Ramp ofTheBox, Map<Integer, Double> fills, boolean aimsAtTheBox) {
  /** Rounding to this many parts of 1 removes the round-off of adding a fill and taking it away. */
  private static final double PARTS = 1e14;

  public MeanCourse {
    // The order of the sum decides its bits.
    fills = Collections.unmodifiableMap(new TreeMap<>(fills));
  }

  public static MeanCourse constant(double mean) {
    return new MeanCourse(Ramp.constant(mean), Map.of(), false);
  }

  /** The course of the mean that the user gives and reads. */
  public Ramp ramp() {
    return fills.isEmpty()
        ? ofTheBox
        : new Ramp(
            ofTheBox.start(),
            withoutFill(ofTheBox.from()),
            ofTheBox.end(),
            withoutFill(ofTheBox.to()));
  }

  private double withoutFill(double boxMean) {
    return Math.rint((boxMean - fill()) * PARTS) / PARTS;
  }

  private double fill() {
    return fills.values().stream().reduce(0.0, Double::sum);
  }

  MeanCourse changedBy(Change change) {
    double target = change.ofTheBox() || fills.isEmpty() ? change.value() : change.value() + fill();
    return new MeanCourse(
        new Ramp(change.at(), ofTheBox.valueAt(change.at()), change.until(), target),
        fills,
        change.ofTheBox());
  }

  /** After a seed has taken the box's mean from one value to another. A ramp keeps its aim. */
  public MeanCourse afterSeed(double time, double before, double after) {
    return new MeanCourse(movedAt(time, before, after, 0), fills, aimsAtTheBox);
  }

  /** After the fill of a new wall has taken the box's mean from one value to another. */
  public MeanCourse afterWall(int wall, double time, double before, double after) {
    Map<Integer, Double> more = new TreeMap<>(fills);
    more.put(wall, after - before);
    return new MeanCourse(movedAt(time, before, after, after - before), more, aimsAtTheBox);
  }

  /** After a zone is taken away. If it was a wall, its fill counts again. */
  MeanCourse without(int zone, double time) {
    Map<Integer, Double> fewer = new TreeMap<>(fills);
    Double fill = fewer.remove(zone);
    if (fill == null) {
      return this;
    }
    double now = ofTheBox.valueAt(time);
    return new MeanCourse(
        aimsAtTheBox ? ofTheBox : movedAt(time, now, now, -fill), fewer, aimsAtTheBox);
  }

  private Ramp movedAt(double time, double before, double after, double addedFill) {
    if (time < ofTheBox.end()) {
      return new Ramp(time, after, ofTheBox.end(), ofTheBox.to() + (aimsAtTheBox ? 0 : addedFill));
    }
    // A ramp that lay wholly within the last step has yet to reach the field.
    return Ramp.constant(after + (ofTheBox.to() - before));
  }
}
