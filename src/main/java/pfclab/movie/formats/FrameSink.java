package pfclab.movie.formats;

import java.awt.image.BufferedImage;
import java.io.Closeable;
import java.io.IOException;

/** Takes a movie's frames in order. Nothing has the movie's name until it is committed. */
public interface FrameSink extends Closeable {
  /** The frame has packed RGB pixels, and may be drawn over once this returns. */
  void write(BufferedImage frame) throws IOException;

  void commit() throws IOException;

  /** Discards the movie, unless it was committed. */
  @Override
  void close() throws IOException;
}
