package pfclab.movie.formats;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import pfclab.document.PixelSize;

/**
 * Encodes a frame that is too large for OpenH264, as bands that become the slices of one picture.
 * Every frame is a key frame and no filter crosses a slice's edge, so each band decodes as it would
 * alone. Only the picture's height and each slice's first block have to be rewritten.
 */
final class StackedBands implements VideoEncoder {
  /** The frame size that level 6 allows: 8192×4352. */
  static final int MOST_BLOCKS = 139_264;

  private static final int LEVEL_BIT = 24;

  private final List<OpenH264> bands = new ArrayList<>();
  private final int blocksPerBand;
  private final int blockRows;

  StackedBands(PixelSize size, double fps) throws IOException {
    int across = OpenH264.blocks(size.width());
    blockRows = OpenH264.blocks(size.height());
    int count = (blockRows - 1) / (OpenH264.MOST_BLOCKS / across) + 1;
    int rows = 16 * ((blockRows - 1) / count + 1);
    blocksPerBand = across * rows / 16;
    try {
      for (int first = 0; first < size.height(); first += rows) {
        bands.add(
            new OpenH264(
                size.width(),
                first,
                Math.min(rows, size.height() - first),
                fps,
                VideoQuality.STILL_CAMERA,
                true));
      }
    } catch (IOException problem) {
      close();
      throw problem;
    }
  }

  /** The last band's, because it says how the bottom is cropped. */
  @Override
  public byte[] header() {
    ByteArrayOutputStream header = new ByteArrayOutputStream();
    for (NalUnit unit : NalUnit.split(bands.get(bands.size() - 1).header())) {
      (unit.isSequenceParameters() ? withFullHeight(unit) : unit).writeTo(header);
    }
    return header.toByteArray();
  }

  /** Follows H.264 section 7.3.2.1.1, for the baseline profile. */
  private NalUnit withFullHeight(NalUnit parameters) {
    int orderType = parameters.afterNumbers(LEVEL_BIT + 8, 2);
    int references =
        parameters.afterNumbers(orderType, parameters.numberAt(orderType) == 0 ? 2 : 1);
    int width = parameters.afterNumbers(references, 1) + 1;
    return parameters.withNumber(parameters.afterNumbers(width, 1), blockRows - 1);
  }

  @Override
  public byte[] encode(int[] pixels) throws IOException {
    ByteArrayOutputStream picture = new ByteArrayOutputStream();
    for (int band = 0; band < bands.size(); band++) {
      for (NalUnit unit : NalUnit.split(bands.get(band).encode(pixels))) {
        if (unit.isKeySlice()) {
          unit.withNumber(
                  NalUnit.PAYLOAD_BIT, unit.numberAt(NalUnit.PAYLOAD_BIT) + band * blocksPerBand)
              .writeTo(picture);
        }
      }
    }
    return picture.toByteArray();
  }

  @Override
  public boolean wasKeyFrame() {
    return true;
  }

  @Override
  public void close() {
    bands.forEach(OpenH264::close);
  }
}
