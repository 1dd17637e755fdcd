package pfclab.movie.formats;

import static org.bytedeco.ffmpeg.global.avcodec.AV_CODEC_ID_H264;
import static org.bytedeco.ffmpeg.global.avcodec.AV_INPUT_BUFFER_PADDING_SIZE;
import static org.bytedeco.ffmpeg.global.avcodec.AV_PKT_FLAG_KEY;
import static org.bytedeco.ffmpeg.global.avcodec.av_new_packet;
import static org.bytedeco.ffmpeg.global.avcodec.av_packet_alloc;
import static org.bytedeco.ffmpeg.global.avcodec.av_packet_free;
import static org.bytedeco.ffmpeg.global.avcodec.av_packet_rescale_ts;
import static org.bytedeco.ffmpeg.global.avcodec.av_packet_unref;
import static org.bytedeco.ffmpeg.global.avformat.AVIO_FLAG_WRITE;
import static org.bytedeco.ffmpeg.global.avformat.av_write_frame;
import static org.bytedeco.ffmpeg.global.avformat.av_write_trailer;
import static org.bytedeco.ffmpeg.global.avformat.avformat_alloc_output_context2;
import static org.bytedeco.ffmpeg.global.avformat.avformat_free_context;
import static org.bytedeco.ffmpeg.global.avformat.avformat_new_stream;
import static org.bytedeco.ffmpeg.global.avformat.avformat_write_header;
import static org.bytedeco.ffmpeg.global.avformat.avio_close;
import static org.bytedeco.ffmpeg.global.avformat.avio_open;
import static org.bytedeco.ffmpeg.global.avutil.AVCOL_PRI_BT709;
import static org.bytedeco.ffmpeg.global.avutil.AVCOL_RANGE_MPEG;
import static org.bytedeco.ffmpeg.global.avutil.AVCOL_SPC_BT709;
import static org.bytedeco.ffmpeg.global.avutil.AVCOL_TRC_IEC61966_2_1;
import static org.bytedeco.ffmpeg.global.avutil.AVMEDIA_TYPE_VIDEO;
import static org.bytedeco.ffmpeg.global.avutil.AV_PIX_FMT_YUV420P;
import static org.bytedeco.ffmpeg.global.avutil.av_d2q;
import static org.bytedeco.ffmpeg.global.avutil.av_dict_set;
import static org.bytedeco.ffmpeg.global.avutil.av_inv_q;
import static org.bytedeco.ffmpeg.global.avutil.av_mallocz;
import static org.bytedeco.ffmpeg.global.avutil.av_opt_set;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Optional;
import org.bytedeco.ffmpeg.avcodec.AVCodecParameters;
import org.bytedeco.ffmpeg.avcodec.AVPacket;
import org.bytedeco.ffmpeg.avformat.AVFormatContext;
import org.bytedeco.ffmpeg.avformat.AVIOContext;
import org.bytedeco.ffmpeg.avformat.AVStream;
import org.bytedeco.ffmpeg.avutil.AVDictionary;
import org.bytedeco.ffmpeg.avutil.AVRational;
import org.bytedeco.javacpp.BytePointer;
import pfclab.document.PixelSize;
import pfclab.render.Drawing;
import pfclab.render.image.Provenance;
import pfclab.storage.files.StagedFile;

/** An H.264 movie in an MP4 file, with its index at the front. Its sides must be even. */
public final class Mp4Sink implements FrameSink {
  /** The largest numerator of a frame rate. It keeps 29.97 exact. */
  static final int FINEST_RATE = 120_000;

  private static final int WINDOWS_LEVEL = 51;

  private final StagedFile file;
  private final VideoEncoder encoder;
  private final LevelMeter levels;
  private final AVFormatContext muxer;
  private final AVPacket packet;
  private final AVRational frameLength;
  private long written;

  public Mp4Sink(
      Path target, PixelSize size, double fps, VideoQuality quality, Provenance provenance)
      throws IOException {
    Ffmpeg.load();
    levels = new LevelMeter(size, fps, !needsBands(size));
    encoder =
        !needsBands(size)
            ? new OpenH264(size.width(), 0, size.height(), fps, quality, false)
            : new StackedBands(size, fps);
    try {
      file = new StagedFile(target);
    } catch (IOException problem) {
      encoder.close();
      throw problem;
    }
    muxer = new AVFormatContext(null);
    packet = av_packet_alloc();
    frameLength = av_inv_q(av_d2q(fps, FINEST_RATE));
    try {
      open(size, provenance);
    } catch (IOException problem) {
      close();
      throw problem;
    }
  }

  /** Throws if this machine cannot encode. */
  public static void checkAvailable() throws IOException {
    Ffmpeg.load();
  }

  /** Beyond 4096×2304 a movie needs H.264's level 6, which many players lack. */
  private static boolean needsBands(PixelSize size) {
    return blocks(size) > OpenH264.MOST_BLOCKS;
  }

  /** Says which players may refuse it. The limits are those of Media Foundation's decoder. */
  public static Optional<String> playbackNote(PixelSize size, double fps) {
    String windows = "Windows' own players and PowerPoint may not play this MP4: ";
    if (needsBands(size)) {
      return Optional.of(
          "An MP4 beyond 4K is a large file, and many laptops cannot play it. Windows' own players stop at 4096x2304.");
    }
    if (Math.min(size.width(), size.height()) < 48 || size.width() > 4096 || size.height() > 2304) {
      return Optional.of(
          windows + "they take sizes from 48x48 to 4096x2304, and it is " + size + ".");
    }
    if (LevelMeter.lowestFor(size, fps) > WINDOWS_LEVEL) {
      int most = (int) fps;
      while (LevelMeter.lowestFor(size, most) > WINDOWS_LEVEL) {
        most--;
      }
      return Optional.of(windows + "at " + size + " they take up to " + most + " frames a second.");
    }
    return Optional.empty();
  }

  /** Whether any level of H.264 allows it. */
  public static boolean canHold(PixelSize size) {
    return blocks(size) <= StackedBands.MOST_BLOCKS;
  }

  private static int blocks(PixelSize size) {
    return OpenH264.blocks(size.width()) * OpenH264.blocks(size.height());
  }

  private void open(PixelSize size, Provenance provenance) throws IOException {
    // Without the prefix, a colon in a folder's name would be read as a network protocol.
    try (BytePointer address = Ffmpeg.text("file:" + file.temporaryPath());
        BytePointer format = Ffmpeg.text("mp4")) {
      Ffmpeg.check(avformat_alloc_output_context2(muxer, null, format, address));
      AVStream stream = avformat_new_stream(muxer, null).time_base(frameLength);
      describe(stream.avg_frame_rate(av_inv_q(frameLength)).codecpar(), size);
      AVDictionary tags = new AVDictionary(null);
      tag(tags, "title", provenance.title());
      tag(tags, "comment", provenance.scenario());
      muxer.metadata(tags);
      AVIOContext output = new AVIOContext(null);
      Ffmpeg.check(avio_open(output, address, AVIO_FLAG_WRITE));
      muxer.pb(output);
      Ffmpeg.check(av_opt_set(muxer.priv_data(), "movflags", "+faststart+write_colr", 0));
      Ffmpeg.check(avformat_write_header(muxer, (AVDictionary) null));
    }
  }

  private void describe(AVCodecParameters video, PixelSize size) {
    video
        .codec_type(AVMEDIA_TYPE_VIDEO)
        .codec_id(AV_CODEC_ID_H264)
        .format(AV_PIX_FMT_YUV420P)
        .width(size.width())
        .height(size.height());
    // The pixels are sRGB. Under BT.709's transfer, a Mac would show them paler.
    video
        .color_space(AVCOL_SPC_BT709)
        .color_primaries(AVCOL_PRI_BT709)
        .color_trc(AVCOL_TRC_IEC61966_2_1)
        .color_range(AVCOL_RANGE_MPEG);
    byte[] header = encoder.header();
    video
        .extradata(
            new BytePointer(av_mallocz((long) header.length + AV_INPUT_BUFFER_PADDING_SIZE))
                .put(header))
        .extradata_size(header.length);
  }

  private static void tag(AVDictionary tags, String name, String text) throws IOException {
    try (BytePointer key = Ffmpeg.text(name);
        BytePointer value = Ffmpeg.text(text)) {
      Ffmpeg.check(av_dict_set(tags, key, value, 0));
    }
  }

  @Override
  public void write(BufferedImage frame) throws IOException {
    byte[] bytes = encoder.encode(Drawing.pixelsOf(frame));
    levels.count(bytes.length);
    Ffmpeg.check(av_new_packet(packet, bytes.length));
    packet.data().put(bytes);
    packet.pts(written).dts(written).duration(1).flags(encoder.wasKeyFrame() ? AV_PKT_FLAG_KEY : 0);
    av_packet_rescale_ts(packet, frameLength, muxer.streams(0).time_base());
    int result = av_write_frame(muxer, packet);
    av_packet_unref(packet);
    Ffmpeg.check(result);
    written++;
  }

  @Override
  public void commit() throws IOException {
    Ffmpeg.check(av_write_trailer(muxer));
    Ffmpeg.check(closeOutput());
    levels.declareIn(file.temporaryPath());
    file.commit();
  }

  private int closeOutput() {
    AVIOContext output = muxer.pb();
    muxer.pb(null);
    return avio_close(output);
  }

  @Override
  public void close() throws IOException {
    if (!muxer.isNull()) {
      closeOutput();
      avformat_free_context(muxer);
      muxer.setNull();
    }
    av_packet_free(packet);
    encoder.close();
    file.close();
  }
}
