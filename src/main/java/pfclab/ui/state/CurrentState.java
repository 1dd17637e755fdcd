package pfclab.ui.state;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import javafx.beans.Observable;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.SimpleObjectProperty;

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

  /** Returns a value that is computed from the state whenever it is read, and so is never stale. */
  public <T> ReadOnlyObjectProperty<T> part(Function<WindowState, T> select) {
    return property(
        () -> select.apply(state),
        value -> {
          throw new UnsupportedOperationException();
        });
  }

  /**
   * Returns a view of the state that a control can also set. It holds no value of its own.
   *
   * @param others anything besides the state that {@code read} depends on
   */
  public <T> ObjectProperty<T> property(Supplier<T> read, Consumer<T> write, Observable... others) {
    Part<T> part = new Part<>(read, write);
    parts.add(part);
    for (Observable other : others) {
      other.subscribe(part::announce);
    }
    return part;
  }

  /**
   * Declares something that the user can choose for one opening. Until they do, it has its usual
   * value.
   */
  @SuppressWarnings("unchecked") // Only this property writes under its key.
  public <T> ObjectProperty<T> choice(Function<Work, T> usual) {
    Object key = new Object();
    return property(
        () ->
            state.choices().containsKey(key)
                ? (T) state.choices().get(key)
                : usual.apply(state.work()),
        value -> change(now -> now.choosing(key, value)));
  }

  private static final class Part<T> extends SimpleObjectProperty<T> {
    private final Supplier<T> read;
    private final Consumer<T> write;
    private T announced;

    Part(Supplier<T> read, Consumer<T> write) {
      this.read = read;
      this.write = write;
      announced = read.get();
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
      return read.get();
    }

    @Override
    public void set(T value) {
      if (!value.equals(get())) {
        write.accept(value);
      }
    }
  }
}
