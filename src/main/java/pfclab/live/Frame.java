package pfclab.live;

import java.nio.IntBuffer;
import java.util.List;
import java.util.Optional;
import pfclab.analysis.Hint;
import pfclab.document.ColorRange;
import pfclab.document.ViewSettings;
import pfclab.render.Viewport;

/**
 * What the screen shows at one moment, with the status of that moment.
 *
 * @param pictures one for each run that is compared, or none if drawing failed
 */
public record Frame(
    List<Picture> pictures,
    Viewport viewport,
    ViewSettings view,
    ColorRange.Fixed range,
    Optional<Hint> hint,
    RunStatus status) {
  /**
   * One run's picture.
   *
   * @param pixels opaque ARGB, valid until the next frame is taken
   */
  public record Picture(IntBuffer pixels, String caption) {}
}
