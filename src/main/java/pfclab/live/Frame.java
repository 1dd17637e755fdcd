package pfclab.live;

import pfclab.analysis.Hint;
import java.util.Optional;

import pfclab.storage.ViewSettings;

import java.nio.IntBuffer;
import pfclab.render.Viewport;
import pfclab.storage.ColorRange;

/**
 * One picture for the screen, with the status of the same moment.
 *
 * @param pixels opaque ARGB, valid until the next frame is taken
 */
public record Frame(
    IntBuffer pixels, Viewport viewport, ViewSettings view, ColorRange.Fixed range, Optional<Hint> hint, RunStatus status) {}
