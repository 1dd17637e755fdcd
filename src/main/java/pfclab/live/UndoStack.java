package pfclab.live;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Optional;
import java.util.function.Supplier;

/** The futures that Undo and Redo lead to. */
final class UndoStack {
  private static final int DEPTH = 1000;
  private static final int IN_MEMORY = 8;

  /** A branch, the time to show in it, and the action that led from or to it. */
  record Stop(Supplier<Branch> source, double shown, String action) {
    Stop(Branch branch, double shown, String action) {
      this(() -> branch, shown, action);
    }

    Branch branch() {
      return source.get();
    }
  }

  /**
   * A stack of stops. A branch's rows take up to a few megabytes, so all but the nearest go to
   * disk.
   */
  private static final class SpillingStack {
    private final Deque<Stop> near = new ArrayDeque<>();
    private final Deque<Stop> far = new ArrayDeque<>();

    void push(Stop stop) {
      near.push(stop);
      if (near.size() > IN_MEMORY) {
        Stop old = near.removeLast();
        far.push(new Stop(old.branch().writtenToDisk(), old.shown(), old.action()));
      }
      if (near.size() + far.size() > DEPTH) {
        far.removeLast();
      }
    }

    Deque<Stop> top() {
      return near.isEmpty() ? far : near;
    }
  }

  private final SpillingStack done = new SpillingStack();
  private SpillingStack undone = new SpillingStack();

  void push(Stop before) {
    undone = new SpillingStack();
    done.push(before);
  }

  Optional<Stop> undo(Branch present, double shown) {
    return move(done, undone, present, shown);
  }

  Optional<Stop> redo(Branch present, double shown) {
    return move(undone, done, present, shown);
  }

  RunStatus.Undoable undoable() {
    return new RunStatus.Undoable(
        Optional.ofNullable(done.top().peek()).map(Stop::action),
        Optional.ofNullable(undone.top().peek()).map(Stop::action));
  }

  private static Optional<Stop> move(
      SpillingStack from, SpillingStack to, Branch present, double shown) {
    Optional<Stop> stop = Optional.ofNullable(from.top().poll());
    stop.ifPresent(next -> to.push(new Stop(present, shown, next.action())));
    return stop;
  }
}
