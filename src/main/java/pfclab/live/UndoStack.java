package pfclab.live;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Optional;

/** The futures that Undo and Redo lead to. */
final class UndoStack {
  private static final int DEPTH = 1000;

  /** A branch, the time to show in it, and the action that led from or to it. */
  record Stop(Branch branch, double shown, String action) {}

  private final Deque<Stop> undone = new ArrayDeque<>();
  private final Deque<Stop> done = new ArrayDeque<>();

  void push(Stop before) {
    undone.clear();
    done.push(before);
    if (done.size() > DEPTH) {
      done.removeLast();
    }
  }

  Optional<Stop> undo(Branch present, double shown) {
    return move(done, undone, present, shown);
  }

  Optional<Stop> redo(Branch present, double shown) {
    return move(undone, done, present, shown);
  }

  RunStatus.Undoable undoable() {
    return new RunStatus.Undoable(
        Optional.ofNullable(done.peek()).map(Stop::action),
        Optional.ofNullable(undone.peek()).map(Stop::action));
  }

  private static Optional<Stop> move(
      Deque<Stop> from, Deque<Stop> to, Branch present, double shown) {
    Optional<Stop> stop = Optional.ofNullable(from.poll());
    stop.ifPresent(next -> to.push(new Stop(present, shown, next.action())));
    return stop;
  }
}
