package pfclab.movie.page;

import java.util.List;
import java.util.function.DoublePredicate;
import pfclab.document.Caption;
import pfclab.document.Lesson;

/**
 * A caption, with its place in the page's movie.
 *
 * @param first the frame at which it appears
 * @param end the frame at which it is gone, unless a later caption has replaced it
 * @param stop the frame at which the movie waits, or −1 if the caption is no pause
 */
record Chapter(String text, double time, int first, int end, int stop) {
  static List<Chapter> of(Lesson lesson, List<PageFrame> frames) {
    return lesson.captions().stream().map(caption -> of(caption, frames)).toList();
  }

  private static Chapter of(Caption caption, List<PageFrame> frames) {
    int first = count(frames, time -> time < caption.at());
    // A shot may hold the run at the time of a pause. The movie then waits once the shot is over.
    int stop = caption.pause() ? count(frames, time -> time <= caption.at()) - 1 : -1;
    int end = Math.max(first + 1, count(frames, time -> time < caption.until()));
    return new Chapter(
        caption.text(), Math.max(caption.at(), frames.get(0).time()), first, end, stop);
  }

  private static int count(List<PageFrame> frames, DoublePredicate atTime) {
    return (int) frames.stream().mapToDouble(PageFrame::time).filter(atTime).count();
  }
}
