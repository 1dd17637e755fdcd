package pfclab.movie.formats;

import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import pfclab.document.PixelSize;

/**
 * Finds the H.264 level that a stream meets. At a fixed quantiser the bit rate depends on the
 * pictures, so the level is known only after the last frame.
 */
final class LevelMeter {
  /** A row of H.264's table A-1. The bit rate and the buffer are in thousands of bits. */
  private record Level(
      int number, int blocksPerSecond, int blocks, int bitRate, int buffer, int compression) {
    boolean allows(PixelSize size, double fps) {
      int across = OpenH264.blocks(size.width());
      int down = OpenH264.blocks(size.height());
      return across * down <= blocks
          && Math.max(across, down) <= Math.sqrt(8.0 * blocks)
          && fps * across * down <= blocksPerSecond;
    }
  }

  private static final List<Level> TABLE =
      List.of(
          new Level(10, 1_485, 99, 64, 175, 2),
          new Level(11, 3_000, 396, 192, 500, 2),
          new Level(12, 6_000, 396, 384, 1_000, 2),
          new Level(13, 11_880, 396, 768, 2_000, 2),
          new Level(20, 11_880, 396, 2_000, 2_000, 2),
          new Level(21, 19_800, 792, 4_000, 4_000, 2),
          new Level(22, 20_250, 1_620, 4_000, 4_000, 2),
          new Level(30, 40_500, 1_620, 10_000, 10_000, 2),
          new Level(31, 108_000, 3_600, 14_000, 14_000, 4),
          new Level(32, 216_000, 5_120, 20_000, 20_000, 4),
          new Level(40, 245_760, 8_192, 20_000, 25_000, 4),
          new Level(41, 245_760, 8_192, 50_000, 62_500, 2),
          new Level(42, 522_240, 8_704, 50_000, 62_500, 2),
          new Level(50, 589_824, 22_080, 135_000, 135_000, 2),
          new Level(51, 983_040, 36_864, 240_000, 240_000, 2),
          new Level(52, 2_073_600, 36_864, 240_000, 240_000, 2),
          new Level(60, 4_177_920, 139_264, 240_000, 240_000, 2),
          new Level(61, 8_355_840, 139_264, 480_000, 480_000, 2),
          new Level(62, 16_711_680, 139_264, 800_000, 800_000, 2));

  private static final int HIGHEST = 62;
  private static final int RAW_BYTES_PER_BLOCK = 384;

  /** Section A.3.1 times the first frame at this rate, and at 300 from level 6. */
  private static final double FASTEST_FPS = 172;

  /** The index is at the front, and describes the stream before it lists the frames. */
  private static final int HEAD_BYTES = 4096;

  /** Places after the name "avcC": the box's own level, and that in its parameter set. */
  private static final int BOX_LEVEL = 7;

  private static final int STREAM_LEVEL = 15;

  private final PixelSize size;
  private final double fps;
  private final double bitsPerUnit;
  private final double[] backlog = new double[TABLE.size()];
  private final boolean[] exceeded = new boolean[TABLE.size()];
  private boolean first = true;

  /** The High profile may have a quarter more bits than the table says. */
  LevelMeter(PixelSize size, double fps, boolean highProfile) {
    this.size = size;
    this.fps = fps;
    bitsPerUnit = highProfile ? 1250 : 1000;
  }

  /** The lowest level for this size and frame rate, times ten. */
  static int lowestFor(PixelSize size, double fps) {
    return TABLE.stream()
        .filter(level -> level.allows(size, fps))
        .mapToInt(Level::number)
        .findFirst()
        .orElse(HIGHEST);
  }

  /** Follows each level's buffer, which fills at its bit rate, through one more frame. */
  void count(int frameBytes) {
    int blocks = OpenH264.blocks(size.width()) * OpenH264.blocks(size.height());
    for (int i = 0; i < TABLE.size(); i++) {
      Level level = TABLE.get(i);
      backlog[i] = Math.max(0, backlog[i] - level.bitRate() / fps) + 8.0 * frameBytes / bitsPerUnit;
      double blocksInTime =
          first
              ? Math.max(
                  blocks, level.blocksPerSecond() / (level.number() < 60 ? FASTEST_FPS : 300))
              : level.blocksPerSecond() / fps;
      exceeded[i] |=
          backlog[i] > level.buffer()
              || frameBytes > RAW_BYTES_PER_BLOCK * blocksInTime / level.compression();
    }
    first = false;
  }

  /** Raises the level of a finished MP4, if its frames exceed the one that it declares. */
  void declareIn(Path mp4) throws IOException {
    try (RandomAccessFile file = new RandomAccessFile(mp4.toFile(), "rw")) {
      byte[] head = new byte[(int) Math.min(HEAD_BYTES, file.length())];
      file.readFully(head);
      int box = new String(head, StandardCharsets.ISO_8859_1).indexOf("avcC");
      if (box < 0) {
        throw new IOException("the MP4 does not describe its video");
      }
      int level = lowestMetFrom(head[box + STREAM_LEVEL]);
      for (int place : new int[] {BOX_LEVEL, STREAM_LEVEL}) {
        file.seek((long) box + place);
        file.write(level);
      }
    }
  }

  private int lowestMetFrom(int declared) {
    for (int i = 0; i < TABLE.size(); i++) {
      Level level = TABLE.get(i);
      if (level.number() >= declared && level.allows(size, fps) && !exceeded[i]) {
        return level.number();
      }
    }
    return HIGHEST;
  }
}
