package pfclab.render.field;

import java.util.List;
import pfclab.analysis.FieldSample;
import pfclab.document.ColorRange;
import pfclab.document.ViewSettings;
import pfclab.render.Colormap;
import pfclab.spectral.Grid;
import pfclab.storage.files.BadInputException;

/** A sphere for each atom of a box in three dimensions, in the colour of its height. */
final class SpheresLayer extends LatticeLayer {
  @Override
  Painted paint(LayerCanvas canvas) {
    Grid grid = canvas.snapshot().grid();
    new SpherePainter(grid, canvas.viewport(), canvas.view().view3d())
        .paint(
            canvas.field().analyser().atomsInSpace(canvas.snapshot()),
            colors(canvas.view()),
            canvas.pixels());
    return new Painted(legend(canvas.view(), grid, ANGLES), probe -> "");
  }

  @Override
  public double[] numbers(FieldSample field) {
    throw new BadInputException("The layer atoms has no numbers here: that needs two dimensions.");
  }

  @Override
  public Legend legend(ViewSettings view, Grid grid, ColorRange.Fixed range) {
    return Legend.of(
        new Legend.Bar("z", colors(view), new ColorRange.Fixed(0, grid.length(2)), ""),
        List.of(),
        view);
  }

  @Override
  public Colormap colors(ViewSettings view) {
    return new Colormap(view.palette(), false);
  }

  @Override
  public boolean hasMarks(ViewSettings view) {
    return true;
  }
}
