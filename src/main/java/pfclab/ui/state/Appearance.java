package pfclab.ui.state;

import javafx.beans.binding.Bindings;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.DoubleProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleDoubleProperty;
import javafx.beans.value.ObservableValue;
import pfclab.render.Look;

/** How the window looks, apart from the run. */
public final class Appearance {
  private final BooleanProperty dark = new SimpleBooleanProperty(true);
  private final BooleanProperty controlsShown = new SimpleBooleanProperty(true);
  private final BooleanProperty chartsShown = new SimpleBooleanProperty(true);
  private final BooleanProperty outlinesShown = new SimpleBooleanProperty(true);
  private final DoubleProperty em = new SimpleDoubleProperty(14);
  private final ObservableValue<Look> look =
      Bindings.createObjectBinding(() -> new Look(dark.get(), em.get()), dark, em);

  public BooleanProperty dark() {
    return dark;
  }

  public BooleanProperty controlsShown() {
    return controlsShown;
  }

  public BooleanProperty chartsShown() {
    return chartsShown;
  }

  public BooleanProperty outlinesShown() {
    return outlinesShown;
  }

  /** The text size in pixels. It grows with the window, and every other size follows it. */
  public DoubleProperty em() {
    return em;
  }

  public ObservableValue<Look> look() {
    return look;
  }
}
