package pfclab.ui.state;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectPropertyBase;

/** Holds a window's state, and lets panels observe parts of it. It needs no running toolkit. */
public final class CurrentState {
  private final List<Part<?>> parts = new ArrayList<>();
  private volatile WindowState state;

  public CurrentState(WindowState first) {
    state = first;
  }

  /** Returns the state. Any thread may call this, and only the window's thread the rest. */
  public WindowState get() {
    return state;
  }

  /** Replaces the state, and then tells the listeners of each part that changed, oldest first. */
  public void change(UnaryOperator<WindowState> change) {
    WindowState next = change.apply(state);
    state = next;
    // A listener may build a panel, which adds parts.
    List.copyOf(parts).forEach(Part::announce);
  }

  /** A value that is computed from the state whenever it is read, and so is never out of step. */
  public <T> ReadOnlyObjectProperty<T> part(Function<WindowState, T> select) {
    Part<T> part = new Part<>(select);
    parts.add(part);
    return part;
  }

  private final class Part<T> extends ReadOnlyObjectPropertyBase<T> {
    private final Function<WindowState, T> select;
    private T announced;

    Part(Function<WindowState, T> select) {
      this.select = select;
      announced = select.apply(state);
    }

    void announce() {
      T before = announced;
      announced = get();
      if (!announced.equals(before)) {
        fireValueChangedEvent();
      }
    }

    @Override
    public T get() {
      return select.apply(state);
    }

    @Override
    public Object getBean() {
      return CurrentState.this;
    }

    @Override
    public String getName() {
      return "";
    }
  }
}
