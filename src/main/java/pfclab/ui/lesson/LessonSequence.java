package pfclab.ui.lesson;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import pfclab.live.Opening;
import pfclab.storage.runs.Source;
import pfclab.ui.state.Work;

/**
 * Lessons that are presented in turn. Which one is on screen follows from the window's opening, so
 * Undo and the gallery cannot put the sequence out of step.
 *
 * @param opened the index of the lesson that each of the sequence's own openings began with
 */
record LessonSequence(List<Source> lessons, Map<Opening, Integer> opened) {
  static final LessonSequence NONE = new LessonSequence(List.of(), Map.of());

  LessonSequence noting(Opening opening, int index) {
    Map<Opening, Integer> all = new HashMap<>(opened);
    all.put(opening, index);
    return new LessonSequence(lessons, Map.copyOf(all));
  }

  /** Returns the index of an opening's lesson, or nothing if that lesson is not in the sequence. */
  Optional<Integer> indexOf(Work.Origin origin) {
    return Optional.ofNullable(opened.get(origin.opening()))
        .or(
            () ->
                IntStream.range(0, lessons.size())
                    .filter(i -> lessons.get(i).document().equals(origin.document()))
                    .boxed()
                    .findFirst());
  }

  /** Returns the index of the lesson that is so many places after an opening's, if there is one. */
  Optional<Integer> beyond(Work.Origin origin, int places) {
    return indexOf(origin)
        .map(index -> index + places)
        .filter(index -> index >= 0 && index < lessons.size());
  }
}
