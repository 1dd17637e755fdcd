package pfclab.movie.formats;

import static org.bytedeco.ffmpeg.global.avformat.avformat_version;
import static org.bytedeco.ffmpeg.global.avutil.AV_LOG_QUIET;
import static org.bytedeco.ffmpeg.global.avutil.av_log_set_level;
import static org.bytedeco.ffmpeg.global.avutil.av_strerror;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import org.bytedeco.javacpp.BytePointer;

/** What the calls into FFmpeg's libraries share. */
final class Ffmpeg {
  private Ffmpeg() {}

  /** Loads the native code, and keeps its log messages off the terminal. */
  static void load() throws IOException {
    try {
      av_log_set_level(AV_LOG_QUIET);
      avformat_version();
    } catch (LinkageError problem) {
      throw new IOException(
          "the video encoder does not load on this machine; build the program here, or choose a .gif or numbered frames",
          problem);
    }
  }

  static void check(int result) throws IOException {
    if (result < 0) {
      byte[] reason = new byte[256];
      av_strerror(result, reason, reason.length);
      throw new IOException(new String(reason, StandardCharsets.UTF_8).trim());
    }
  }

  /** A plain String would reach C in Java's own form of UTF-8, which garbles emoji. */
  static BytePointer text(String text) {
    return new BytePointer(text, StandardCharsets.UTF_8);
  }

  static byte[] bytes(BytePointer from, int count) {
    byte[] bytes = new byte[count];
    from.get(bytes);
    return bytes;
  }
}
