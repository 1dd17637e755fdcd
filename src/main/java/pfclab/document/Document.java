package pfclab.document;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import pfclab.analysis.Series;
import pfclab.scenario.Change;
import pfclab.scenario.Edit;
import pfclab.scenario.MaterialChoice;
import pfclab.scenario.Parameter;
import pfclab.scenario.Resolution;
import pfclab.scenario.Scenario;
import pfclab.scenario.Variant;
import pfclab.scenario.Zone;

/** A scenario with its captions and its view: what a scenario file holds. */
public record Document(
    String title,
    String notes,
    Scenario scenario,
    ViewSettings view,
    Lesson lesson,
    Comparison comparison,
    MovieChoices movie,
    List<String> readingNotes) {
  public static final int LONGEST_TITLE = 1000;
  public static final int LONGEST_NOTES = 50_000;

  public Document(
      String title,
      String notes,
      Scenario scenario,
      ViewSettings view,
      Lesson lesson,
      List<Variant> variants) {
    this(
        title,
        notes,
        scenario,
        view,
        lesson,
        Comparison.unnamed(variants),
        MovieChoices.USUAL,
        List.of());
  }

  public Document(String title, String notes, Scenario scenario, ViewSettings view) {
    this(title, notes, scenario, view, Lesson.NONE, List.of());
  }

  public Document withTitle(String other) {
    return new Document(other, notes, scenario, view, lesson, comparison, movie, readingNotes);
  }

  public Document with(Scenario other) {
    boolean sameField =
        other.startField().isPresent() && other.startField().equals(scenario.startField());
    return new Document(
        title, notes, other, view, lesson, comparison, movie, sameField ? readingNotes : List.of());
  }

  public Document with(ViewSettings other) {
    return new Document(title, notes, scenario, other, lesson, comparison, movie, readingNotes);
  }

  /**
   * Returns the lesson without its captions if they describe another start than this one. Steering
   * and step controls never outdate them.
   */
  public Lesson lessonFor(Scenario present) {
    return outdatesCaptions(present) ? lesson.withCaptions(List.of()) : lesson;
  }

  public boolean outdatesCaptions(Scenario present) {
    return !lesson.captions().isEmpty()
        && !(present.startsTheSameExperimentAs(scenario)
            && new HashSet<>(present.timeline().placed())
                .containsAll(
                    scenario.timeline().placed().stream()
                        .filter(seed -> seed.at() == 0 && seed.origin() == Edit.Origin.SCRIPT)
                        .toList()));
  }

  /** With a run as it is now, and only the captions that still describe it. */
  public Document asRun(Scenario present) {
    return with(lessonFor(present)).with(present);
  }

  public Document withNotes(String other) {
    return new Document(title, other, scenario, view, lesson, comparison, movie, readingNotes);
  }

  public Document with(Lesson other) {
    return new Document(title, notes, scenario, view, other, comparison, movie, readingNotes);
  }

  public Document with(MovieChoices other) {
    return new Document(title, notes, scenario, view, lesson, comparison, other, readingNotes);
  }

  public Document with(Comparison other) {
    return new Document(title, notes, scenario, view, lesson, other, movie, readingNotes);
  }

  /** Returns the document with these compared runs, and with no names for any run. */
  public Document withVariants(List<Variant> others) {
    return with(Comparison.unnamed(others));
  }

  public List<Variant> variants() {
    return comparison.variants();
  }

  /** With the remarks that arose as its start was read. They are shown, and not saved. */
  public Document withReadingNotes(List<String> doubts) {
    return new Document(title, notes, scenario, view, lesson, comparison, movie, doubts);
  }

  /** The scenario, and then those that it is compared with. */
  public List<Scenario> runs() {
    return comparison.runsOf(scenario);
  }

  /** Returns the label of each run at a time. */
  public List<String> runNames(double time) {
    return comparison.labels(scenario, time);
  }

  /**
   * Whether its runs differ in their schemes or their step controls, so that their costs matter.
   */
  public boolean comparesStepping() {
    return variants().stream().anyMatch(Variant::changesTheStepping);
  }

  /** Whether it is a lesson about the scheme, whose charts show the modified energy. */
  public boolean isAboutTheScheme() {
    return comparesStepping() || lesson.setup().modifiedEnergy();
  }

  /** What is allowed, but probably not meant. */
  public List<String> warnings() {
    List<String> warnings = new ArrayList<>(readingNotes);
    if (runs().stream().allMatch(Document::staysLiquid)) {
      warnings.add(
          "model.epsilon is negative, which can only give a liquid. Many papers write r for -epsilon: for r = -0.25, set model.epsilon = 0.25.");
    }
    runs().stream()
        .flatMap(
            run ->
                Stream.of(
                    Resolution.warningAbout(run),
                    MaterialChoice.warningAboutTheSeeds(scenario, run)))
        .flatMap(Optional::stream)
        .distinct()
        .forEach(warnings::add);
    if (scenario.settings().uniformSteps()
        && !scenario.timeline().changes().stream().allMatch(Change::changesTheEquation)) {
      warnings.add(
          "stepping.tau makes the steps uniform, so changes of tolerance, error, tau_min and tau_max do nothing.");
    } else if (scenario.settings().uniformSteps() && scenario.controlsError()) {
      warnings.add("stepping.tau makes the steps uniform, so stepping.error does nothing.");
    }
    if (scenario.settings().has(Parameter.BICRYSTAL)
        && scenario.timeline().patches().stream().anyMatch(seed -> seed.at() == 0)) {
      warnings.add(
          "the scenario's seeds lie on top of the bicrystal, so its boundary energy is not measured.");
    }
    if (scenario.timeline().patches().stream()
        .anyMatch(seed -> seed.density().isPresent() && seed.keepMass())) {
      warnings.add(
          "a patch that keeps the mass cannot keep its own density. Give keep_mass = false with it.");
    }
    if (scenario.timeline().zones().stream()
        .anyMatch(
            zone ->
                zone.kind() != Zone.Kind.SUBSTRATE && (zone.angle() != 0 || zone.misfit() != 0))) {
      warnings.add(
          "only a substrate has a lattice, so another zone's angle and misfit do nothing.");
    }
    if (view.beside().isPresent() && !variants().isEmpty()) {
      warnings.add("compared runs each show one layer, so view.beside does nothing.");
    }
    if (!scenario.hasAPeriodicLattice()
        && (List.of(Overlay.DEFECTS, Overlay.BOTH).contains(view.overlay())
            || view.panes(1).stream()
                .anyMatch(
                    pane ->
                        pane.layer().suits(scenario.grid()) && !pane.layer().suits(scenario)))) {
      warnings.add("a quasicrystal has no periodic lattice, so it shows no defects and no strain.");
    }
    if (!view.on(scenario.grid()).equals(view)) {
      warnings.add("that layer or overlay has no meaning in this dimension, and is not shown.");
    }
    return warnings;
  }

  /** The energy is convex while ε ≤ 0, so its only minimum is uniform. */
  private static boolean staysLiquid(Scenario run) {
    return run.settings().get(Parameter.EPSILON) < 0
        && run.valuesOf(Parameter.EPSILON).noneMatch(epsilon -> epsilon > 0)
        && run.timeline().zones().stream().noneMatch(Zone::cools);
  }

  /**
   * Returns the charts that Present shows at a time: those of the latest shot that has any, or else
   * the lesson's, or else the movie's. Charts that do not suit the scenario are passed over.
   */
  public List<Series> presentedCharts(double time) {
    Deque<List<Series>> offers = new ArrayDeque<>(List.of(lesson.setup().charts(), view.charts()));
    lesson.shotsBy(time).forEach(shot -> offers.addFirst(shot.view().charts()));
    return offers.stream()
        .map(charts -> charts.stream().filter(series -> series.suits(scenario)).toList())
        .filter(charts -> !charts.isEmpty())
        .findFirst()
        .orElse(List.of(Series.ENERGY));
  }

  public boolean isHandout() {
    return lesson.setup().handout();
  }

  /** Returns it marked as a lesson for students, which opens paused on its notes. */
  public Document asHandout() {
    return with(lesson.with(lesson.setup().withHandout(true)));
  }

  /**
   * Returns it with none of the user's words but this title, these captions and the runs' names.
   */
  public Document sayingOnly(String shownTitle, List<Caption> shownCaptions) {
    // The parts to keep are named one by one, so that text which documents gain later stays out.
    return new Document(
        shownTitle,
        "",
        scenario,
        view,
        new Lesson(shownCaptions, lesson.shots(), lesson.setup()),
        variants().isEmpty() ? Comparison.NONE : comparison,
        movie.withTitle(Optional.empty()),
        List.of());
  }

  /** Whether its movie follows shots. */
  public boolean filmsShots() {
    return movie.parts().contains(SlidePart.SHOTS) && !lesson.shots().isEmpty();
  }
}
