package pfclab.movie.formats;

import static org.bytedeco.ffmpeg.global.avcodec.AV_CODEC_FLAG_LOW_DELAY;
import static org.bytedeco.ffmpeg.global.avcodec.avcodec_alloc_context3;
import static org.bytedeco.ffmpeg.global.avcodec.avcodec_find_decoder;
import static org.bytedeco.ffmpeg.global.avcodec.avcodec_free_context;
import static org.bytedeco.ffmpeg.global.avcodec.avcodec_open2;
import static org.bytedeco.ffmpeg.global.avcodec.avcodec_parameters_alloc;
import static org.bytedeco.ffmpeg.global.avcodec.avcodec_parameters_free;
import static org.bytedeco.ffmpeg.global.avcodec.avcodec_parameters_from_context;
import static org.bytedeco.ffmpeg.global.avcodec.avcodec_parameters_to_context;
import static org.bytedeco.ffmpeg.global.avcodec.avcodec_receive_frame;
import static org.bytedeco.ffmpeg.global.avcodec.avcodec_send_packet;
import static org.bytedeco.ffmpeg.global.avutil.av_frame_alloc;
import static org.bytedeco.ffmpeg.global.avutil.av_frame_free;

import java.io.IOException;
import org.bytedeco.ffmpeg.avcodec.AVCodec;
import org.bytedeco.ffmpeg.avcodec.AVCodecContext;
import org.bytedeco.ffmpeg.avcodec.AVCodecParameters;
import org.bytedeco.ffmpeg.avcodec.AVPacket;
import org.bytedeco.ffmpeg.avutil.AVDictionary;
import org.bytedeco.ffmpeg.avutil.AVFrame;

/** Decodes a movie while it is being encoded, to measure the error that a player would show. */
final class Playback implements AutoCloseable {
  /**
   * The error is measured on every eighth row of pixels, so each of H.264's 16×16 blocks is sampled
   * twice.
   */
  private static final int ROW_STRIDE = 8;

  private final AVCodecContext context;
  private final AVFrame decoded = av_frame_alloc();

  Playback(AVCodecContext encoder) throws IOException {
    AVCodec codec = avcodec_find_decoder(encoder.codec_id());
    context = avcodec_alloc_context3(codec);
    AVCodecParameters stream = avcodec_parameters_alloc();
    try {
      Ffmpeg.check(avcodec_parameters_from_context(stream, encoder));
      Ffmpeg.check(avcodec_parameters_to_context(context, stream));
      context.thread_count(1).flags(AV_CODEC_FLAG_LOW_DELAY);
      Ffmpeg.check(avcodec_open2(context, codec, (AVDictionary) null));
    } catch (IOException problem) {
      close();
      throw problem;
    } finally {
      avcodec_parameters_free(stream);
    }
  }

  void play(AVPacket packet) throws IOException {
    Ffmpeg.check(avcodec_send_packet(context, packet));
    Ffmpeg.check(avcodec_receive_frame(context, decoded));
  }

  /** Returns the root mean square distance in luma of the last frame played from its source. */
  double errorFrom(AVFrame source) {
    byte[] wanted = new byte[source.width()];
    byte[] shown = new byte[source.width()];
    long squares = 0;
    long pixels = 0;
    for (long row = 0; row < source.height(); row += ROW_STRIDE) {
      source.data(0).position(row * source.linesize(0)).get(wanted);
      decoded.data(0).position(row * decoded.linesize(0)).get(shown);
      for (int i = 0; i < wanted.length; i++) {
        long error = Byte.toUnsignedLong(wanted[i]) - Byte.toUnsignedLong(shown[i]);
        squares += error * error;
      }
      pixels += wanted.length;
    }
    return Math.sqrt((double) squares / pixels);
  }

  @Override
  public void close() {
    av_frame_free(decoded);
    avcodec_free_context(context);
  }
}
