package pfclab.movie.formats;

import java.io.IOException;

/** Turns frames into an H.264 byte stream, with no delay. */
interface VideoEncoder extends AutoCloseable {
  /** The parameter sets, which a decoder needs first. */
  byte[] header();

  byte[] encode(int[] pixels) throws IOException;

  /** Whether playing can start at the frame that was encoded last. */
  boolean wasKeyFrame();

  @Override
  void close();
}
