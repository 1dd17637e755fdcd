package pfclab.scenario;

import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import pfclab.model.Conditions;
import pfclab.model.FreeEnergy;
import pfclab.model.Material;
import pfclab.model.Model;
import pfclab.spectral.Deformation;
import pfclab.text.Decimal;

/**
 * The course of each steerable parameter and each zone, as far as the edits made so far decide it.
 *
 * @param ramps the course of each steerable parameter but the mean
 */
public record Schedule(
    Material material, Map<Parameter, Ramp> ramps, MeanCourse mean, List<ZoneCourse> zones)
    implements Model {
  public Schedule {
    ramps = Collections.unmodifiableMap(new EnumMap<>(ramps));
  }

  /** The mean is given apart, because noise or a loaded field can decide it. */
  public static Schedule startingWith(Settings settings, double mean) {
    Map<Parameter, Ramp> ramps = new EnumMap<>(Parameter.class);
    for (Parameter parameter : Parameter.steerable()) {
      if (parameter != Parameter.MEAN) {
        ramps.put(parameter, Ramp.constant(settings.get(parameter)));
      }
    }
    return new Schedule(settings.material(), ramps, MeanCourse.constant(mean), List.of());
  }

  /** The course of a parameter as the user sees it, so the mean leaves out the walls' fill. */
  public Ramp ramp(Parameter parameter) {
    return parameter == Parameter.MEAN ? mean.ramp() : Objects.requireNonNull(ramps.get(parameter));
  }

  public double valueAt(Parameter parameter, double time) {
    return ramp(parameter).valueAt(time);
  }

  public Coefficients coefficientsAt(double time) {
    return new Coefficients(
        material,
        parameter -> parameter == Parameter.MEAN ? meanAt(time) : valueAt(parameter, time));
  }

  @Override
  public FreeEnergy freeEnergyAt(double time) {
    return material.energy(valueAt(Parameter.EPSILON, time), valueAt(Parameter.MODE_PENALTY, time));
  }

  /** Returns what the theory needs to know of a box of this dimension at a time. */
  public Conditions conditionsAt(double time, int dimension) {
    return new Conditions(
        material,
        dimension,
        valueAt(Parameter.EPSILON, time),
        valueAt(Parameter.MODE_PENALTY, time),
        valueAt(Parameter.MEAN, time));
  }

  @Override
  public double meanAt(double time) {
    return mean.ofTheBox().valueAt(time);
  }

  @Override
  public Deformation deformationAt(double time) {
    return Coefficients.deformationOf(
        valueAt(Parameter.STRETCH_X, time),
        valueAt(Parameter.STRETCH_Y, time),
        valueAt(Parameter.SHEAR, time));
  }

  /** Whether there is thermal noise at a time, or is about to be. */
  public boolean isNoisyAfter(double time) {
    Ramp noise = ramp(Parameter.THERMAL_NOISE);
    return noise.to() > 0 || (noise.from() > 0 && time < noise.end());
  }

  /** Whether thermal noise or a fast torch is acting, so that the steps need a floor. */
  public boolean isRoughAt(double time) {
    return isNoisyAfter(time) || hasARushedZoneAt(time);
  }

  public boolean hasARushedZoneAt(double time) {
    return !zones.isEmpty() && zones.stream().anyMatch(course -> course.isRushedAt(time));
  }

  /**
   * Whether the material, the noise and the zones leave the paper's energy law standing, from a
   * time on. Its bound on the step is for one ε.
   */
  public boolean keepsTheEnergyLaw(double time) {
    return material.isCoveredByThePaper()
        && !isNoisyAfter(time)
        && (zones.isEmpty()
            || zones.stream()
                .noneMatch(course -> course.movesAfter(time) || course.zone().cools()));
  }

  Schedule withZone(ZoneCourse course) {
    return new Schedule(
        material, ramps, mean, Stream.concat(zones.stream(), Stream.of(course)).toList());
  }

  Schedule withMove(ZoneEvent.Move move) {
    return new Schedule(
        material,
        ramps,
        mean,
        zones.stream()
            .map(course -> course.zone().id() == move.zone() ? course.after(move) : course)
            .toList());
  }

  Schedule withoutZone(int id, double time) {
    return new Schedule(
        material,
        ramps,
        mean.without(id, time),
        zones.stream().filter(course -> course.zone().id() != id).toList());
  }

  public Schedule with(MeanCourse other) {
    return new Schedule(material, ramps, other, zones);
  }

  /** A change starts from the value in force, and ends any other ramp of its parameter. */
  Schedule changedBy(Change change) {
    if (change.parameter() == Parameter.MEAN) {
      return with(mean.changedBy(change));
    }
    double from = valueAt(change.parameter(), change.at());
    // An error of 0 turns its control off, so there is nothing between that and another value.
    boolean switches = change.parameter() == Parameter.ERROR && (from == 0 || change.value() == 0);
    double over = switches ? 0 : change.over();
    Map<Parameter, Ramp> changed = new EnumMap<>(ramps);
    changed.put(
        change.parameter(), new Ramp(change.at(), from, change.at() + over, change.value()));
    return new Schedule(material, changed, mean, zones);
  }

  /**
   * The schedule after the edits up to a time. Only a run knows what mass its seeds and walls add.
   */
  public Schedule through(List<? extends Edit> edits, double time) {
    Schedule schedule = this;
    for (Edit edit : edits) {
      if (edit.at() > time) {
        break;
      }
      schedule = edit.actOn(schedule);
    }
    return schedule;
  }

  /** Checks that τ_min never passes τ_max. Both are piecewise linear, so the corners suffice. */
  void checkStepBounds(Timeline timeline) {
    Schedule schedule = this;
    double since = 0;
    for (Change change : timeline.changes()) {
      if (change.boundsTheStep()) {
        if (change.at() > since) {
          schedule.checkStepBoundsBetween(since, change.at());
        }
        schedule = change.actOn(schedule);
        since = change.at();
      }
    }
    schedule.checkStepBoundsBetween(since, Double.POSITIVE_INFINITY);
  }

  static void checkStepBounds(double tauMin, double tauMax, String when) {
    if (tauMin > tauMax) {
      throw new InvalidValueException(
          Parameter.TAU_MIN.path(),
          Decimal.exact(tauMin),
          "must not be above tau_max = " + Decimal.exact(tauMax) + when);
    }
  }

  private void checkStepBoundsBetween(double from, double to) {
    Ramp shortest = ramp(Parameter.TAU_MIN);
    Ramp longest = ramp(Parameter.TAU_MAX);
    for (double corner : List.of(from, shortest.end(), longest.end())) {
      double time = Math.min(to, Math.max(from, corner));
      if (shortest.valueAt(time) > longest.valueAt(time)) {
        checkStepBounds(
            shortest.valueAt(time),
            longest.valueAt(time),
            ", as a change makes it at t = " + Decimal.exact(time));
      }
    }
  }
}
