package pfclab.movie.formats;

import static org.bytedeco.ffmpeg.global.avcodec.AV_CODEC_FLAG_GLOBAL_HEADER;
import static org.bytedeco.ffmpeg.global.avcodec.AV_PKT_FLAG_KEY;
import static org.bytedeco.ffmpeg.global.avcodec.AV_PROFILE_H264_CONSTRAINED_BASELINE;
import static org.bytedeco.ffmpeg.global.avcodec.AV_PROFILE_H264_HIGH;
import static org.bytedeco.ffmpeg.global.avcodec.av_packet_alloc;
import static org.bytedeco.ffmpeg.global.avcodec.av_packet_free;
import static org.bytedeco.ffmpeg.global.avcodec.av_packet_unref;
import static org.bytedeco.ffmpeg.global.avcodec.avcodec_alloc_context3;
import static org.bytedeco.ffmpeg.global.avcodec.avcodec_find_encoder_by_name;
import static org.bytedeco.ffmpeg.global.avcodec.avcodec_free_context;
import static org.bytedeco.ffmpeg.global.avcodec.avcodec_open2;
import static org.bytedeco.ffmpeg.global.avcodec.avcodec_receive_packet;
import static org.bytedeco.ffmpeg.global.avcodec.avcodec_send_frame;
import static org.bytedeco.ffmpeg.global.avutil.AVCOL_PRI_BT709;
import static org.bytedeco.ffmpeg.global.avutil.AVCOL_RANGE_MPEG;
import static org.bytedeco.ffmpeg.global.avutil.AVCOL_SPC_BT709;
import static org.bytedeco.ffmpeg.global.avutil.AVCOL_TRC_IEC61966_2_1;
import static org.bytedeco.ffmpeg.global.avutil.AV_PICTURE_TYPE_I;
import static org.bytedeco.ffmpeg.global.avutil.AV_PICTURE_TYPE_NONE;
import static org.bytedeco.ffmpeg.global.avutil.AV_PIX_FMT_YUV420P;
import static org.bytedeco.ffmpeg.global.avutil.av_d2q;
import static org.bytedeco.ffmpeg.global.avutil.av_frame_alloc;
import static org.bytedeco.ffmpeg.global.avutil.av_frame_free;
import static org.bytedeco.ffmpeg.global.avutil.av_frame_get_buffer;
import static org.bytedeco.ffmpeg.global.avutil.av_frame_make_writable;
import static org.bytedeco.ffmpeg.global.avutil.av_inv_q;
import static org.bytedeco.ffmpeg.global.avutil.av_opt_set;
import static org.bytedeco.ffmpeg.global.avutil.av_opt_set_int;

import java.io.IOException;
import java.util.OptionalDouble;
import org.bytedeco.ffmpeg.avcodec.AVCodec;
import org.bytedeco.ffmpeg.avcodec.AVCodecContext;
import org.bytedeco.ffmpeg.avcodec.AVPacket;
import org.bytedeco.ffmpeg.avutil.AVDictionary;
import org.bytedeco.ffmpeg.avutil.AVFrame;
import org.bytedeco.ffmpeg.avutil.AVRational;
import org.jspecify.annotations.Nullable;

/** Encodes a frame's rows, or a band of them, as sRGB video at a constant quality. */
final class OpenH264 implements VideoEncoder {
  /** The library refuses a larger picture. It is 4096×2304, in blocks of 16×16. */
  static final int MOST_BLOCKS = 36_864;

  /**
   * The largest error that a frame may show, as a root mean square in levels of luma, which is 40
   * dB. Skipped blocks can pass it where a fine pattern fades slowly, and a key frame renews them.
   */
  private static final double MOST_ERROR = 2.55;

  /** How far the quantiser may rise in a movie that has a bit rate to keep to. */
  private static final int COARSEST_QUANTISER = 40;

  /** Only decides the lowest level that the stream may declare. */
  private static final double NOMINAL_BITS_PER_PIXEL = 0.5;

  private static final double SECONDS_BETWEEN_KEY_FRAMES = 4;

  /** A movie with a bit rate is for a web page, whose timeline must answer a drag at once. */
  private static final double SECONDS_BETWEEN_KEY_FRAMES_TO_SEEK = 2;

  private static final int SLICES = 2;

  /** With fewer rows, the library can fail to cut a wide picture into slices. */
  private static final int FEWEST_ROWS_TO_SLICE = 256;

  private final int firstRow;
  private final AVCodecContext context;
  private final AVFrame yuv = av_frame_alloc();
  private final AVPacket packet = av_packet_alloc();

  private @Nullable Playback playback;
  private long encoded;
  private boolean keyFrame;

  /** A band is encoded so that {@link StackedBands} can join it to others. */
  OpenH264(int width, int firstRow, int rows, double fps, VideoQuality quality, boolean band)
      throws IOException {
    this.firstRow = firstRow;
    OptionalDouble bitRate = quality.bitRate();

    AVCodec codec = avcodec_find_encoder_by_name("libopenh264");
    context = avcodec_alloc_context3(codec);
    try {
      AVRational rate = av_d2q(fps, Mp4Sink.FINEST_RATE);
      context
          .width(width)
          .height(rows)
          .pix_fmt(AV_PIX_FMT_YUV420P)
          .framerate(rate)
          .time_base(av_inv_q(rate));
      context
          .colorspace(AVCOL_SPC_BT709)
          .color_primaries(AVCOL_PRI_BT709)
          .color_trc(AVCOL_TRC_IEC61966_2_1)
          .color_range(AVCOL_RANGE_MPEG);
      context
          .qmin(quality.quantiser())
          .qmax(bitRate.isPresent() ? COARSEST_QUANTISER : quality.quantiser())
          .bit_rate(
              (long)
                  Math.min(
                      2e8,
                      Math.max(1e5, bitRate.orElse(NOMINAL_BITS_PER_PIXEL * width * rows * fps))));
      double keySeconds =
          bitRate.isPresent() ? SECONDS_BETWEEN_KEY_FRAMES_TO_SEEK : SECONDS_BETWEEN_KEY_FRAMES;
      context.gop_size(band ? 1 : (int) Math.round(keySeconds * fps));
      context.profile(band ? AV_PROFILE_H264_CONSTRAINED_BASELINE : AV_PROFILE_H264_HIGH);
      int slices = rows < FEWEST_ROWS_TO_SLICE ? 1 : SLICES;
      context
          .slices(slices)
          .thread_count(Math.min(slices, Runtime.getRuntime().availableProcessors()))
          .flags(context.flags() | AV_CODEC_FLAG_GLOBAL_HEADER);
      Ffmpeg.check(av_opt_set(context.priv_data(), "coder", band ? "cavlc" : "cabac", 0));
      // H.264's deblocking changes next to nothing at so fine a quantiser, and would only take
      // time.
      Ffmpeg.check(
          av_opt_set_int(context.priv_data(), "loopfilter", bitRate.isPresent() ? 1 : 0, 0));
      Ffmpeg.check(avcodec_open2(context, codec, (AVDictionary) null));
      // A band has only key frames, and a bit rate is kept at the cost of quality.
      playback = band || bitRate.isPresent() ? null : new Playback(context);
      Ffmpeg.check(
          av_frame_get_buffer(yuv.width(width).height(rows).format(AV_PIX_FMT_YUV420P), 0));
    } catch (IOException problem) {
      close();
      throw problem;
    }
  }

  static int blocks(int pixels) {
    return (pixels + 15) / 16;
  }

  @Override
  public byte[] header() {
    return Ffmpeg.bytes(context.extradata(), context.extradata_size());
  }

  @Override
  public byte[] encode(int[] pixels) throws IOException {
    Ffmpeg.check(av_frame_make_writable(yuv));
    YuvPlanes.convert(pixels, firstRow, yuv);
    code(AV_PICTURE_TYPE_NONE);
    if (playback != null && playback.errorFrom(yuv) > MOST_ERROR) {
      // No later frame refers to one before a key frame, so the first attempt can be dropped.
      code(AV_PICTURE_TYPE_I);
    }
    keyFrame = (packet.flags() & AV_PKT_FLAG_KEY) != 0;

    byte[] bytes = Ffmpeg.bytes(packet.data(), packet.size());
    av_packet_unref(packet);
    return bytes;
  }

  private void code(int pictureType) throws IOException {
    Ffmpeg.check(avcodec_send_frame(context, yuv.pts(encoded++).pict_type(pictureType)));
    Ffmpeg.check(avcodec_receive_packet(context, packet));
    if (playback != null) {
      playback.play(packet);
    }
  }

  @Override
  public boolean wasKeyFrame() {
    return keyFrame;
  }

  @Override
  public void close() {
    if (playback != null) {
      playback.close();
    }
    av_packet_free(packet);
    av_frame_free(yuv);
    avcodec_free_context(context);
  }
}
