package pfclab.render.field;

import java.util.Optional;
import java.util.function.Function;
import pfclab.analysis.FieldSample;
import pfclab.analysis.Stress;
import pfclab.document.ColorRange;
import pfclab.document.Layer;
import pfclab.document.ViewSettings;
import pfclab.render.Colormap;
import pfclab.render.space.SpacePicture;
import pfclab.scenario.Scenario;
import pfclab.spectral.Grid;

/**
 * All that a {@link Layer} does: it paints itself, says what lies under the pointer, and gives its
 * legend and its numbers. A painter holds no state, so any thread may use it.
 */
public abstract class LayerPainter {
  /**
   * What painting a layer found out.
   *
   * @param reading puts into words what the picture shows at a place. It is valid until the
   *     snapshot is filled again
   */
  record Painted(Legend legend, Function<Probe, String> reading, Optional<SpacePicture> spheres) {
    Painted(Legend legend, Function<Probe, String> reading) {
      this(legend, reading, Optional.empty());
    }
  }

  LayerPainter() {}

  /** Returns the painter of a layer that {@linkplain Layer#suits suits} the grid. */
  public static LayerPainter of(Layer layer, Grid grid) {
    boolean space = grid.dimension() == 3;
    return switch (layer) {
      case DENSITY -> new DensityLayer();
      case ORIENTATION -> space ? new SpheresByOrientation() : new OrientationLayer();
      case ATOMS -> space ? new SpheresByHeight() : new AtomsLayer();
      case STRUCTURE -> space ? new SpheresByStructure(false) : new StructureLayer();
      case DEFECTS -> space ? new SpheresByStructure(true) : new DefectsLayer();
      case AMPLITUDE ->
          new ScalarLayer(
              "amplitude", field -> field.analysis().amplitude(), CrystalRanges::amplitude);
      case ENERGY ->
          new ScalarLayer(
              "energy",
              field -> field.analysis().energyDensity(field.energy()),
              CrystalRanges::energy);
      case POTENTIAL ->
          new ScalarLayer(
              "μ", field -> field.analysis().potential(field.energy()), CrystalRanges::potential);
      case AVERAGE ->
          new ScalarLayer("average", field -> field.analysis().average(), CrystalRanges::average);
      case DIFFRACTION -> new DiffractionLayer();
      case STRESS_XX -> SignedLayer.ofStress("σ xx", new Stress(1, 0, 0));
      case STRESS_YY -> SignedLayer.ofStress("σ yy", new Stress(0, 1, 0));
      case STRESS_XY -> SignedLayer.ofStress("σ xy", new Stress(0, 0, 1));
      case PRESSURE -> SignedLayer.ofStress("pressure", new Stress(-0.5, -0.5, 0));
      case STRAIN -> SignedLayer.ofStrain();
    };
  }

  /** Fills the canvas with the layer, and with the marks that its view asks for. */
  abstract Painted paint(LayerCanvas canvas);

  /**
   * Returns a number for each point of the grid, or NaN where there is none, as for an angle in the
   * liquid.
   */
  public abstract double[] numbers(FieldSample field);

  /** Returns the legend of any picture of this view whose colours span the range. */
  public abstract Legend legend(ViewSettings view, Grid grid, ColorRange.Fixed range);

  public abstract Colormap colors(ViewSettings view);

  /** Returns the range that holds all that a growing crystal will reach. */
  public abstract ColorRange.Fixed steadyRange(CrystalRanges crystal);

  /** Returns the range that the colours of a picture of this field would span. */
  public abstract ColorRange.Fixed rangeOf(FieldSample field, ViewSettings view);

  /**
   * Whether the view's range applies. A layer that takes none draws the crystal on the liquid's
   * colour.
   */
  public abstract boolean takesRange();

  /** Whether a picture of this run may have words or numbers in it, apart from its legend. */
  public boolean mayWriteOn(Scenario run) {
    return true;
  }

  /** Whether the view's choice of colour map applies. */
  public boolean takesPalette() {
    return true;
  }

  /** Whether the view may run the colours backwards. */
  public boolean isReversible() {
    return false;
  }

  /** Whether a picture of this view may hold the inks of {@link Marks}. */
  public boolean hasMarks(ViewSettings view) {
    return Marks.areAskedFor(view);
  }
}
