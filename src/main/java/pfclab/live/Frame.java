package pfclab.live;

import java.nio.IntBuffer;
import java.util.Optional;
import pfclab.analysis.Hint;
import pfclab.render.Viewport;
import pfclab.storage.ColorRange;
import pfclab.storage.ViewSettings;

/**
 * One picture for the screen, with the status of the same moment.
 *
 * @param pixels opaque ARGB, valid until the next frame is taken
 */
public record Frame(
    IntBuffer pixels,
    Viewport viewport,
    ViewSettings view,
    ColorRange.Fixed range,
    Optional<Hint> hint,
    RunStatus status) {}
