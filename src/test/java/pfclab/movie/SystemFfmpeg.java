package pfclab.movie;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Assumptions;

/** The system's own ffmpeg, as a decoder that is not ours. Without it, its tests are skipped. */
final class SystemFfmpeg {
  private SystemFfmpeg() {}

  static byte[] run(Object... command) throws IOException, InterruptedException {
    Process process;
    try {
      process = new ProcessBuilder(Stream.of(command).map(String::valueOf).toList()).start();
    } catch (IOException missing) {
      return Assumptions.abort(command[0] + " is not installed");
    }
    byte[] output = process.getInputStream().readAllBytes();
    assertThat(new String(process.getErrorStream().readAllBytes(), StandardCharsets.UTF_8))
        .isEmpty();
    assertThat(process.waitFor()).isZero();
    return output;
  }

  static String probe(Path file, String entries) throws IOException, InterruptedException {
    return new String(
        run(
            "ffprobe",
            "-v",
            "error",
            "-count_frames",
            "-show_entries",
            entries,
            "-of",
            "default=nw=1",
            "file:" + file),
        StandardCharsets.UTF_8);
  }

  static byte[] decode(Path file, String pixelFormat) throws IOException, InterruptedException {
    return run(
        "ffmpeg",
        "-v",
        "error",
        "-i",
        "file:" + file,
        "-fps_mode",
        "passthrough",
        "-sws_flags",
        "accurate_rnd+full_chroma_int",
        "-f",
        "rawvideo",
        "-pix_fmt",
        pixelFormat,
        "-");
  }
}
