package pfclab.document;

import java.util.EnumSet;
import java.util.Set;
import java.util.function.BinaryOperator;
import java.util.stream.Collectors;
import pfclab.spectral.Grid;

/** A part of a view that a shot can set, named as its key in a scenario is. */
@SuppressWarnings("ImmutableEnumChecker") // Its functions hold no state.
public enum ViewPart {
  ZOOM((view, from) -> view.withCamera(new Camera(from.camera().zoom(), view.camera().center()))),
  CENTER((view, from) -> view.withCamera(new Camera(view.camera().zoom(), from.camera().center()))),
  LAYER((view, from) -> view.withLayer(from.layer())),
  BESIDE((view, from) -> view.withBeside(from.beside())),
  OVERLAY((view, from) -> view.withOverlay(from.overlay())),
  AZIMUTH((view, from) -> view.withView3d(view.view3d().withAzimuth(from.view3d().azimuth()))),
  ELEVATION(
      (view, from) -> view.withView3d(view.view3d().withElevation(from.view3d().elevation()))),
  SLICE((view, from) -> view.withView3d(view.view3d().withSlice(from.view3d().slice()))),
  CUTAWAY((view, from) -> view.withView3d(view.view3d().withCutaway(from.view3d().cutaway()))),
  ATOM((view, from) -> view.withPicks(view.picks().withAtom(from.picks().atom()))),
  CHART((view, from) -> view.withCharts(from.charts()));

  public static final Set<ViewPart> ALL = Set.of(values());

  /** The parts that the picture of the field shows. */
  public static final Set<ViewPart> OF_THE_PICTURE =
      Set.copyOf(EnumSet.complementOf(EnumSet.of(CHART)));

  private static final Set<ViewPart> OF_A_BOX_IN_SPACE = EnumSet.range(AZIMUTH, ATOM);

  private final BinaryOperator<ViewSettings> copy;

  ViewPart(BinaryOperator<ViewSettings> copy) {
    this.copy = copy;
  }

  /** Returns the parts of the picture that have a meaning in this box. A new shot sets them. */
  public static Set<ViewPart> ofThePictureIn(Grid grid) {
    return OF_THE_PICTURE.stream()
        .filter(part -> grid.dimension() == 3 || !OF_A_BOX_IN_SPACE.contains(part))
        .collect(Collectors.toUnmodifiableSet());
  }

  /** Returns the first view with this part of the second. */
  ViewSettings copied(ViewSettings view, ViewSettings from) {
    return copy.apply(view, from);
  }

  public boolean differs(ViewSettings one, ViewSettings other) {
    return !copied(one, other).equals(one);
  }
}
