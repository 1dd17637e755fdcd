package pfclab.ui.state;

import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import javafx.beans.binding.Bindings;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.value.ObservableValue;
import pfclab.document.Caption;
import pfclab.document.Lesson;
import pfclab.document.LessonSetup;
import pfclab.document.Shot;
import pfclab.document.TimelineItem;
import pfclab.document.ViewKey;
import pfclab.document.ViewPart;
import pfclab.document.ViewSettings;
import pfclab.live.SimulationWorker;
import pfclab.scenario.Edit;
import pfclab.scenario.Placed;
import pfclab.text.Decimal;

/** The view model of all that is edited on the timeline, and of the title and the notes. */
public final class LessonEditor {
  /** A new shot glides for about this long on screen. */
  private static final double GLIDE_SECONDS = 2;

  private final ShownRun run;
  private final Display display;
  private final Seeds seeds;
  private final TimelineViewModel timeline;
  private final SimulationWorker solver;
  private final Notices notices;
  private final ObservableValue<List<TimelineItem>> items;
  private final ObjectProperty<Optional<TimelineItem>> selected;

  LessonEditor(
      Display display,
      Seeds seeds,
      TimelineViewModel timeline,
      SimulationWorker solver,
      Notices notices) {
    run = display.run();
    this.display = display;
    this.seeds = seeds;
    this.timeline = timeline;
    this.solver = solver;
    this.notices = notices;
    selected = run.state().choice(work -> Optional.empty());
    items =
        Bindings.createObjectBinding(
            () -> TimelineItem.all(run.scenario().get().timeline(), run.lesson()),
            run.scenario(),
            run.document());
    seeds
        .selected()
        .subscribe(
            (before, after) -> {
              if (after.isPresent() || selected.get().flatMap(LessonEditor::seedOf).isPresent()) {
                selected.set(after.flatMap(this::itemOf));
              }
            });
    // Undo may have taken it away.
    run.onStatus(
        status -> {
          if (solver.isAnsweredBy(status)
              && selected.get().filter(item -> !items.getValue().contains(item)).isPresent()) {
            selected.set(seeds.selected().getValue().flatMap(this::itemOf));
          }
        });
  }

  /** The seed or the zone that an item is. */
  public static Optional<Placed> seedOf(TimelineItem item) {
    return item instanceof TimelineItem.OfEdits own ? own.placed() : Optional.empty();
  }

  private Optional<TimelineItem> itemOf(Placed placed) {
    return TimelineItem.all(run.scenario().get().timeline(), Lesson.NONE).stream()
        .filter(item -> seedOf(item).equals(Optional.of(placed)))
        .findAny();
  }

  public ShownRun run() {
    return run;
  }

  public ObservableValue<List<TimelineItem>> items() {
    return items;
  }

  public ReadOnlyObjectProperty<Optional<TimelineItem>> selected() {
    return selected;
  }

  public void select(Optional<TimelineItem> item) {
    seeds.select(item.flatMap(LessonEditor::seedOf));
    selected.set(item);
  }

  /** Selects an item, and shows the moment that it makes. */
  public void visit(TimelineItem item) {
    select(Optional.of(item));
    if (item instanceof TimelineItem.OfShot own) {
      timeline.goTo(item.to());
      display.changeView(
          view ->
              view.with(ViewPart.OF_THE_PICTURE, view.with(own.shot().parts(), own.shot().view())));
    } else {
      timeline.goTo(item.from());
    }
  }

  /** Visits the item after the selected one, or with −1 the one before. */
  public void step(int direction) {
    List<TimelineItem> all = items.getValue();
    int earlier = (int) all.stream().filter(item -> item.from() < timeline.time()).count();
    int next =
        selected
            .get()
            .map(item -> all.indexOf(item) + direction)
            .orElse(direction > 0 ? earlier : earlier - 1);
    if (next >= 0 && next < all.size()) {
      visit(all.get(next));
    }
  }

  /** It pauses, since what is added belongs to the moment on screen. */
  public double now() {
    double time = timeline.time();
    timeline.goTo(time);
    return Decimal.round(time, 4, RoundingMode.DOWN);
  }

  public void addCaption() {
    double at = now();
    run.lesson().captions().stream()
        .filter(caption -> caption.at() == at)
        .findAny()
        .ifPresentOrElse(
            existing -> select(Optional.of(new TimelineItem.OfCaption(existing))),
            () ->
                add(
                    new TimelineItem.OfCaption(
                        new Caption(
                            at,
                            Double.POSITIVE_INFINITY,
                            "",
                            false,
                            ViewKey.HOLD.defaultValue().orElseThrow()))));
  }

  /** A shot of the view on screen. At t = 0 it replaces the opening one. */
  public void addShot() {
    double at = now();
    ViewSettings view = display.asShot();
    Optional<Shot> existing =
        run.lesson().shots().stream().filter(shot -> at == 0 && shot.at() == 0).findAny();
    double speed = Math.min(display.view().get().speed(), run.scenario().get().end() / 10);
    Shot shot =
        new Shot(
            at,
            at == 0 ? 0 : Decimal.round(GLIDE_SECONDS * speed, 2),
            0,
            view,
            ViewPart.ofThePictureIn(display.run().grid()));
    if (existing.isPresent()) {
      replace(
          new TimelineItem.OfShot(existing.get()),
          new TimelineItem.OfShot(withTheViewOnScreen(existing.get())));
    } else if (at > 0 && !leftOpenAtTheStart().isEmpty()) {
      addWithAnOpening(shot);
    } else {
      add(new TimelineItem.OfShot(shot));
    }
  }

  /**
   * Returns the parts of the picture that no shot at t = 0 sets. They follow the user's own view.
   */
  private Set<ViewPart> leftOpenAtTheStart() {
    Set<ViewPart> open = EnumSet.copyOf(ViewPart.ofThePictureIn(display.run().grid()));
    run.lesson().shotsBy(0).forEach(shot -> open.removeAll(shot.parts()));
    return open;
  }

  /**
   * The user's view is now the new shot's, so the lesson's start is pinned to the view that it
   * opened with.
   */
  private void addWithAnOpening(Shot shot) {
    ViewSettings opened = display.asShot(display.work().origin().document().view());
    List<Shot> shots = new ArrayList<>(run.lesson().shots());
    if (run.lesson().shotsBy(0).isEmpty()) {
      shots.add(0, new Shot(0, 0, 0, opened, ViewPart.ofThePictureIn(display.run().grid())));
      notices.inform(
          "A shot of the opening view was added at t = 0 too, for this one to glide from.");
    } else {
      shots.set(0, shots.get(0).setting(leftOpenAtTheStart(), opened));
    }
    shots.add(shot);
    reviseLesson("adding a shot", lesson -> lesson.withShots(shots));
    select(Optional.of(new TimelineItem.OfShot(shot)));
  }

  public Shot withTheViewOnScreen(Shot shot) {
    return shot.setting(ViewPart.ofThePictureIn(display.run().grid()), display.asShot());
  }

  public void add(TimelineItem item) {
    change("adding ", Optional.empty(), Optional.of(item));
  }

  public void replace(TimelineItem old, TimelineItem changed) {
    if (!changed.equals(old)) {
      change("change of ", Optional.of(old), Optional.of(changed));
    }
  }

  public void deleteSelected() {
    selected.get().ifPresent(item -> change("deleting ", Optional.of(item), Optional.empty()));
  }

  private void change(String verb, Optional<TimelineItem> old, Optional<TimelineItem> changed) {
    TimelineItem item = old.or(() -> changed).orElseThrow();
    if (item instanceof TimelineItem.OfEdits) {
      Function<Optional<TimelineItem>, List<Edit>> edits =
          each -> each.map(own -> ((TimelineItem.OfEdits) own).edits()).orElse(List.of());
      solver.revise(
          verb + item.label(),
          present -> present.replacing(edits.apply(old), edits.apply(changed)));
    } else {
      reviseLesson(
          verb + (item instanceof TimelineItem.OfShot ? "a shot" : "a caption"),
          lesson -> TimelineItem.replacing(lesson, old, changed));
    }
    select(changed);
  }

  /** The captions then describe the run as it is now. */
  public void reviseLesson(String action, UnaryOperator<Lesson> change) {
    solver.describe(
        action,
        (opened, present) -> opened.with(change.apply(opened.lessonFor(present))).with(present));
  }

  public void keepCaptions() {
    solver.describe("keeping the captions", (opened, present) -> opened.with(present));
  }

  public void changeSetup(UnaryOperator<LessonSetup> change) {
    solver.describe(
        "change of the lesson's setup",
        document -> document.with(document.lesson().with(change.apply(document.lesson().setup()))));
  }

  public void setTitle(String title) {
    solver.describe("change of the title", document -> document.withTitle(title));
  }

  public void setNotes(String notes) {
    solver.describe("change of the notes", document -> document.withNotes(notes));
  }
}
