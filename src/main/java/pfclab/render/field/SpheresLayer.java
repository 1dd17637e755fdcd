package pfclab.render.field;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.ToIntFunction;
import pfclab.analysis.FieldSample;
import pfclab.analysis.Structure;
import pfclab.analysis.space.LatticeFit;
import pfclab.analysis.space.SpaceCrystal;
import pfclab.document.ViewSettings;
import pfclab.render.Colormap;
import pfclab.render.StructureColors;
import pfclab.render.space.AtomScene;
import pfclab.render.space.Eye;
import pfclab.render.space.ScenePainter;
import pfclab.render.space.SpacePicture;
import pfclab.scenario.Scenario;
import pfclab.simulation.Snapshot;
import pfclab.spectral.Grid;
import pfclab.storage.files.BadInputException;

/** A layer that draws a sphere for each atom of a box in three dimensions. */
public abstract class SpheresLayer extends LatticeLayer {
  SpheresLayer() {}

  abstract AtomScene.Look lookOf(SpaceCrystal crystal, Grid grid, ViewSettings view);

  /** Returns the keys of the legend that this crystal has a use for. */
  abstract Set<LegendKey> keysFoundIn(SpaceCrystal crystal);

  /** Returns the legend of a picture of this crystal. */
  Legend legendOf(SpaceCrystal crystal, ViewSettings view, Grid grid) {
    return legend(view, grid, ANGLES);
  }

  /**
   * Returns the unlit colours that a run's atoms are likely to have, each about as often as it is
   * likely.
   */
  public abstract List<Integer> likelyInks(Scenario run, ViewSettings view);

  /** Returns the balls and the rods that a picture of this field has. */
  public final AtomScene sceneOf(FieldSample field, ViewSettings view, boolean onWhite) {
    Snapshot snapshot = field.snapshot();
    SpaceCrystal crystal = field.analysis().spaceCrystal();
    return new AtomScene(
        crystal,
        snapshot.grid(),
        snapshot.lattice().neighbourDistance(),
        lookOf(crystal, snapshot.grid(), view),
        view,
        onWhite);
  }

  @Override
  final Painted paint(LayerCanvas canvas) {
    Grid grid = canvas.box();
    AtomScene scene = sceneOf(canvas.field(), canvas.view(), canvas.onWhite());
    Eye eye = Eye.of(grid, canvas.view(), canvas.viewport());
    ScenePainter.paint(
        scene.solids(), grid, eye, scene.caption(), canvas.onWhite(), canvas.pixels());
    SpaceCrystal crystal = canvas.field().analysis().spaceCrystal();
    SpacePicture picture = new SpacePicture(crystal, grid, canvas.view(), scene.solids(), eye);
    return new Painted(
        legendOf(crystal, canvas.view(), grid).finding(keysFoundIn(crystal)),
        probe -> picture.atomAt(probe.place().vector()).map(SpaceCrystal.Atom::describe).orElse(""),
        Optional.of(picture));
  }

  /**
   * Returns the colour that an atom's lattice gives it, fading to that of no lattice as it ceases
   * to fit.
   */
  static int colorOf(SpaceCrystal.Atom atom, ToIntFunction<LatticeFit> ofTheFit) {
    int other = StructureColors.of(Structure.OTHER).getRGB();
    return atom.fit()
        .map(fit -> Colormap.mix(ofTheFit.applyAsInt(fit), other, AtomScene.eased(fit.doubt())))
        .orElse(other);
  }

  @Override
  public final double[] numbers(FieldSample field) {
    throw new BadInputException(
        "In three dimensions this layer has no number at each point. Write the atoms as .xyz instead.");
  }

  @Override
  public final boolean hasMarks(ViewSettings view) {
    return true;
  }
}
