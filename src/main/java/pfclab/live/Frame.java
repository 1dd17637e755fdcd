package pfclab.live;

import java.nio.IntBuffer;
import java.util.List;
import java.util.Optional;
import pfclab.analysis.Hint;
import pfclab.document.ColorRange;
import pfclab.document.ViewSettings;
import pfclab.render.Viewport;
import pfclab.render.field.Legend;
import pfclab.render.space.SpacePicture;
import pfclab.spectral.Deformation;

/**
 * What the screen shows at one moment, with the status of that moment.
 *
 * @param pictures one for each compared run or each layer, or none if drawing failed
 */
public record Frame(
    List<Picture> pictures,
    Viewport viewport,
    ViewSettings view,
    Optional<Hint> hint,
    ZoneSummary zones,
    RunStatus status) {
  /**
   * One picture.
   *
   * @param pixels opaque ARGB, valid until the next frame is taken
   * @param viewport what it shows of the deformed box
   */
  public record Picture(
      IntBuffer pixels,
      Legend legend,
      String caption,
      Viewport viewport,
      Deformation deformation,
      Optional<SpacePicture> spheres) {
    Picture withLegend(Legend other) {
      return new Picture(pixels, other, caption, viewport, deformation, spheres);
    }
  }

  /** Returns the first of its pictures that is one of spheres. */
  public Optional<SpacePicture> spheres() {
    return pictures.stream().flatMap(picture -> picture.spheres().stream()).findFirst();
  }

  /** What the first picture's colours stand for. */
  public ColorRange.Fixed range() {
    return pictures.isEmpty() ? new ColorRange.Fixed(-1, 1) : pictures.get(0).legend().range();
  }
}
