package pfclab.document;

import java.util.EnumSet;
import java.util.Set;
import java.util.function.BinaryOperator;

/** A part of a view that a shot can set, named as its key in a scenario is. */
@SuppressWarnings("ImmutableEnumChecker") // Its functions hold no state.
public enum ViewPart {
  ZOOM((view, from) -> view.withCamera(new Camera(from.camera().zoom(), view.camera().center()))),
  CENTER((view, from) -> view.withCamera(new Camera(view.camera().zoom(), from.camera().center()))),
  LAYER((view, from) -> view.withLayer(from.layer())),
  BESIDE((view, from) -> view.withBeside(from.beside())),
  OVERLAY((view, from) -> view.withOverlay(from.overlay())),
  CHART((view, from) -> view.withCharts(from.charts()));

  public static final Set<ViewPart> ALL = Set.of(values());

  /** The parts that the picture of the field shows. */
  public static final Set<ViewPart> OF_THE_PICTURE =
      Set.copyOf(EnumSet.complementOf(EnumSet.of(CHART)));

  private final BinaryOperator<ViewSettings> copy;

  ViewPart(BinaryOperator<ViewSettings> copy) {
    this.copy = copy;
  }

  /** Returns the first view with this part of the second. */
  ViewSettings copied(ViewSettings view, ViewSettings from) {
    return copy.apply(view, from);
  }

  public boolean differs(ViewSettings one, ViewSettings other) {
    return !copied(one, other).equals(one);
  }
}
