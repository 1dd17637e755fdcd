package pfclab.ui.state;

import java.util.EnumMap;
import java.util.Map;
import javafx.beans.binding.Bindings;
import javafx.beans.binding.BooleanBinding;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.DoubleProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleDoubleProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import pfclab.render.ChartStyle;

/** How the window looks, apart from the run. */
public final class Appearance {
  private final BooleanProperty dark = new SimpleBooleanProperty(true);
  private final BooleanProperty controlsShown = new SimpleBooleanProperty(true);
  private final BooleanProperty chartsShown = new SimpleBooleanProperty(true);
  private final BooleanProperty outlinesShown = new SimpleBooleanProperty(true);
  private final BooleanProperty diagramFillsTheScreen = new SimpleBooleanProperty();
  private final BooleanProperty lineShown = new SimpleBooleanProperty();
  private final ObjectProperty<SideTab> sideTab;
  private final ObjectProperty<Workspace> workspace =
      new SimpleObjectProperty<>(Workspace.STEERING);
  private final Map<Workspace, BooleanBinding> isIn = new EnumMap<>(Workspace.class);
  private final DoubleProperty em = new SimpleDoubleProperty(14);
  private final ObservableValue<ChartStyle> style =
      Bindings.createObjectBinding(() -> new ChartStyle(dark.get(), em.get()), dark, em);

  public Appearance(ObjectProperty<SideTab> sideTab) {
    this.sideTab = sideTab;
  }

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

  public ObservableValue<ChartStyle> style() {
    return style;
  }

  /** Whether the picture shows the line that the profile is taken along. */
  public BooleanProperty lineShown() {
    return lineShown;
  }

  /** While presenting, the phase diagram takes the picture's place. */
  public BooleanProperty diagramFillsTheScreen() {
    return diagramFillsTheScreen;
  }

  public ObjectProperty<SideTab> sideTab() {
    return sideTab;
  }

  public ObjectProperty<Workspace> workspace() {
    return workspace;
  }

  /** The binding is cached, because one that nothing refers to stops calling its listeners. */
  public BooleanBinding isIn(Workspace wanted) {
    return isIn.computeIfAbsent(wanted, workspace::isEqualTo);
  }

  /** Goes to a workspace, or back from it. */
  public void toggle(Workspace other) {
    workspace.set(workspace.get() == other ? Workspace.STEERING : other);
  }

  public void returnToSteering() {
    workspace.set(Workspace.STEERING);
  }

  public void showNotes() {
    returnToSteering();
    chartsShown.set(true);
    sideTab.set(SideTab.NOTES);
  }
}
