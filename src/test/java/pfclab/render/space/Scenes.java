package pfclab.render.space;

import java.util.List;
import java.util.Optional;
import java.util.Random;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import pfclab.analysis.space.SpaceCrystal;
import pfclab.document.Layer;
import pfclab.document.View3d;
import pfclab.document.ViewSettings;
import pfclab.render.ChartStyle;
import pfclab.render.Viewport;
import pfclab.spectral.Grid;

/** Made-up atoms in a small box, and pictures of them. */
public final class Scenes {
  static final Grid GRID = new Grid(List.of(40.0, 30.0, 50.0), List.of(8, 8, 8));
  static final int SIDE = 160;
  static final int GROUND = new ChartStyle(true, 1).ground().getRGB();

  private Scenes() {}

  /** Returns a view from anywhere, with whole turns in its azimuth. */
  public static ViewSettings randomView(Random random) {
    return viewFrom(random.nextDouble(-720, 720), random.nextDouble(-90, 90));
  }

  static ViewSettings viewFrom(double azimuth, double elevation) {
    return ViewSettings.DEFAULT
        .withLayer(Layer.ATOMS)
        .withView3d(new View3d(0.5, azimuth, elevation, 0));
  }

  static Eye eye(ViewSettings view) {
    return Eye.of(GRID, view, Viewport.of(view.camera(), GRID, SIDE, SIDE));
  }

  static SpaceCrystal.Atom atom(Vector3D place, double firmness) {
    return new SpaceCrystal.Atom(place, firmness, Optional.empty(), -1, List.of());
  }

  /** Returns a picture of white atoms that have no lattice. */
  public static SpacePicture picture(ViewSettings view, SpaceCrystal.Atom... atoms) {
    SpaceCrystal crystal = new SpaceCrystal(List.of(atoms), List.of(), List.of());
    AtomScene scene =
        new AtomScene(
            crystal,
            GRID,
            8,
            new AtomScene.Look((atom, place) -> 0xFFFFFF, atom -> 1),
            view,
            false);
    return new SpacePicture(crystal, GRID, view, scene.solids(), eye(view));
  }

  static int[] paint(List<Solid> solids, Eye eye) {
    int[] pixels = new int[eye.width() * eye.height()];
    ScenePainter.paint(solids, GRID, eye, "", false, pixels);
    return pixels;
  }

  static int pixelAt(int[] pixels, Eye eye, Vector3D place) {
    Vector3D seen = eye.see(place);
    return pixels[((int) seen.getY()) * eye.width() + (int) seen.getX()];
  }
}
