package pfclab.render.field;

import java.util.stream.Stream;
import pfclab.analysis.FieldSample;
import pfclab.document.ColorRange;
import pfclab.document.Overlay;
import pfclab.document.ViewSettings;
import pfclab.spectral.Grid;

/** Plain disks for the regular atoms of a plane, among which its defects stand out. */
final class DefectsLayer extends AtomsLayer {
  @Override
  Marks.Disks disks(ViewSettings view) {
    return new Marks.Disks(0.3, atom -> Marks.PLAIN, true);
  }

  @Override
  public double[] numbers(FieldSample field) {
    return field
        .analysis()
        .ofAtoms(atom -> atom.lattice().cell().isPresent() ? atom.excess() : Double.NaN);
  }

  @Override
  public Legend legend(ViewSettings view, Grid grid, ColorRange.Fixed range) {
    Stream<LegendKey> marks = marksOverDisks(view.withOverlay(Overlay.DEFECTS));
    return Legend.ofKeys(groundAnd(Stream.concat(Stream.of(LegendKey.SIXFOLD), marks)), view);
  }
}
