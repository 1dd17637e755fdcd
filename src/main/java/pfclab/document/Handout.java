package pfclab.document;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import pfclab.scenario.Scenario;
import pfclab.scenario.Timeline;

/**
 * How the students' copy of a lesson differs from the teacher's own.
 *
 * @param title the students' title, or empty for the teacher's
 * @param notes the students' notes, or empty for the teacher's
 * @param withheld the captions that are left out
 * @param laterEdits whether the edits that were made by hand after t = 0 go out too
 */
public record Handout(
    Optional<String> title, Optional<String> notes, Set<Caption> withheld, boolean laterEdits) {
  public static final Handout WHOLE =
      new Handout(Optional.empty(), Optional.empty(), Set.of(), true);

  public Handout withTitle(String other) {
    return new Handout(Optional.of(other), notes, withheld, laterEdits);
  }

  public Handout withNotes(String other) {
    return new Handout(title, Optional.of(other), withheld, laterEdits);
  }

  public Handout withCaption(Caption caption, boolean goesOut) {
    Set<Caption> others = new HashSet<>(withheld);
    if (goesOut) {
      others.remove(caption);
    } else {
      others.add(caption);
    }
    return new Handout(title, notes, Set.copyOf(others), laterEdits);
  }

  public Handout withLaterEdits(boolean goOut) {
    return new Handout(title, notes, withheld, goOut);
  }

  /**
   * Returns the students' copy. Its edits are all its script, as a preset's are. The movie's
   * options stay behind, since they hold a title that the teacher is not shown here.
   */
  public Document of(Document own) {
    Scenario run = own.scenario();
    Timeline edits = laterEdits ? run.timeline() : run.timeline().branchingAt(0);
    Lesson lesson = own.lesson();
    List<Caption> captions =
        lesson.captionsAt(
            lesson.captions().stream()
                .filter(each -> !withheld.contains(each))
                .mapToDouble(Caption::at));
    return own.withTitle(title.orElse(own.title()))
        .withNotes(notes.orElse(own.notes()))
        .with(run.withTimeline(edits.asScript()))
        .with(lesson.withCaptions(captions))
        .with(MovieChoices.USUAL)
        .asHandout();
  }
}
