package pfclab.document;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.stream.Stream;
import pfclab.scenario.Change;
import pfclab.scenario.Edit;
import pfclab.scenario.Parameter;
import pfclab.scenario.Scenario;
import pfclab.scenario.Timeline;
import pfclab.scenario.Variant;
import pfclab.text.Decimal;

/** A scenario with its captions and its view: what a scenario file holds. */
public record Document(
    String title,
    String notes,
    Scenario scenario,
    ViewSettings view,
    Lesson lesson,
    List<Variant> variants,
    List<String> readingNotes) {
  public Document(
      String title,
      String notes,
      Scenario scenario,
      ViewSettings view,
      Lesson lesson,
      List<Variant> variants) {
    this(title, notes, scenario, view, lesson, variants, List.of());
  }

  public Document(String title, String notes, Scenario scenario, ViewSettings view) {
    this(title, notes, scenario, view, Lesson.NONE, List.of());
  }

  public Document withTitle(String other) {
    return new Document(other, notes, scenario, view, lesson, variants, readingNotes);
  }

  public Document with(Scenario other) {
    boolean sameField =
        other.startField().isPresent() && other.startField().equals(scenario.startField());
    return new Document(
        title, notes, other, view, lesson, variants, sameField ? readingNotes : List.of());
  }

  public Document with(ViewSettings other) {
    return new Document(title, notes, scenario, other, lesson, variants, readingNotes);
  }

  /**
   * The captions describe the scripted run. Steering adds to that, but another start replaces it.
   */
  public Lesson lessonFor(Scenario present) {
    if (lesson.captions().isEmpty() || !present.startsLike(scenario)) {
      return Lesson.NONE;
    }
    Timeline script = scenario.timeline().keeping(edit -> edit.origin() == Edit.Origin.SCRIPT);
    boolean kept = new HashSet<>(present.timeline().edits()).containsAll(script.edits());
    return kept ? lesson : Lesson.NONE;
  }

  public Document withVariants(List<Variant> others) {
    return new Document(title, notes, scenario, view, lesson, others, readingNotes);
  }

  /** With the remarks that arose as its start was read. They are shown, and not saved. */
  public Document withReadingNotes(List<String> doubts) {
    return new Document(title, notes, scenario, view, lesson, variants, doubts);
  }

  /** The scenario, and then those that it is compared with. */
  public List<Scenario> runs() {
    return Stream.concat(
            Stream.of(scenario), variants.stream().map(variant -> variant.of(scenario)))
        .toList();
  }

  public List<String> runNames() {
    return Variant.namesOf(runs());
  }

  /** What is allowed, but probably not meant. */
  public List<String> warnings() {
    List<String> warnings = new ArrayList<>(readingNotes);
    if (runs().stream().allMatch(Document::staysLiquid)) {
      warnings.add(
          "model.epsilon is negative, which can only give a liquid. Many papers write r for -epsilon: for r = -0.25, set model.epsilon = 0.25.");
    }
    double resolution = Scenario.pointsPerAtom(scenario.grid());
    if (resolution < Scenario.FEWEST_POINTS_PER_ATOM) {
      warnings.add(
          "the grid is too coarse for the lattice: it has %s points per lattice spacing, and needs about %s. Use more points or a smaller box."
              .formatted(
                  Decimal.rounded(resolution, 3), Decimal.exact(Scenario.FEWEST_POINTS_PER_ATOM)));
    }
    if (scenario.settings().uniformSteps()
        && scenario.timeline().edits().stream()
            .anyMatch(edit -> edit instanceof Change change && !change.changesTheEquation())) {
      warnings.add(
          "stepping.tau makes the steps uniform, so changes of tolerance, error, tau_min and tau_max do nothing.");
    } else if (scenario.settings().uniformSteps() && scenario.controlsError()) {
      warnings.add("stepping.tau makes the steps uniform, so stepping.error does nothing.");
    }
    if (!view.on(scenario.grid()).equals(view)) {
      warnings.add("that layer or overlay has no meaning in this dimension, and is not shown.");
    }
    return warnings;
  }

  /** The energy is convex while ε ≤ 0, so its only minimum is uniform. */
  private static boolean staysLiquid(Scenario run) {
    return run.settings().get(Parameter.EPSILON) < 0
        && run.timeline().edits().stream()
            .noneMatch(
                edit ->
                    edit instanceof Change change
                        && change.parameter() == Parameter.EPSILON
                        && change.value() > 0);
  }
}
