package pfclab.document;

import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import pfclab.scenario.InvalidValueException;

/** The size of a picture or of a movie's frames. */
public record PixelSize(int width, int height) {
  public static final int SMALLEST_SIDE = 16;
  public static final int LARGEST_SIDE = 16_384;
  public static final PixelSize FULL_HD = new PixelSize(1920, 1080);
  public static final PixelSize ULTRA_HD = new PixelSize(3840, 2160);

  private static final Pattern SIDES = Pattern.compile("(\\d{1,9})\\h*[x×*]\\h*(\\d{1,9})");
  private static final Map<String, String> NAMED =
      Map.of(
          "480p",
          "854x480",
          "720p",
          "1280x720",
          "1080p",
          "1920x1080",
          "4k",
          "3840x2160",
          "8k",
          "7680x4320");

  public PixelSize {
    if (Math.min(width, height) < SMALLEST_SIDE || Math.max(width, height) > LARGEST_SIDE) {
      throw new InvalidValueException(
          "size",
          width + "x" + height,
          "must have sides from " + SMALLEST_SIDE + " to " + LARGEST_SIDE + " pixels");
    }
  }

  /** Reads {@code 1920x1080}, or a name such as {@code 4K}. */
  public static PixelSize parse(String typed) {
    String text = typed.strip().toLowerCase(Locale.ROOT);
    Matcher sides = SIDES.matcher(NAMED.getOrDefault(text, text));
    if (!sides.matches()) {
      throw new InvalidValueException(
          "size",
          typed,
          "must be WIDTHxHEIGHT in pixels, such as 1920x1080, or 720p, 1080p, 4K or 8K");
    }
    return new PixelSize(Integer.parseInt(sides.group(1)), Integer.parseInt(sides.group(2)));
  }

  /** With an even width. One close to 16:9 is made exact, so that rounding does not build up. */
  public static PixelSize ofShape(double ratio, int height) {
    long width =
        2 * Math.round((Math.abs(ratio - 16 / 9.0) < 0.005 ? 16 / 9.0 : ratio) * height / 2);
    return new PixelSize((int) Math.max(SMALLEST_SIDE, Math.min(LARGEST_SIDE, width)), height);
  }

  public double ratio() {
    return width / (double) height;
  }

  public long pixels() {
    return (long) width * height;
  }

  public PixelSize madeEven() {
    return new PixelSize(width + width % 2, height + height % 2);
  }

  /** The same shape, as large as fits. */
  public PixelSize fittedInto(double maxWidth, double maxHeight) {
    double scale = Math.min(maxWidth / width, maxHeight / height);
    return new PixelSize(
        Math.max(SMALLEST_SIDE, (int) (scale * width)),
        Math.max(SMALLEST_SIDE, (int) (scale * height)));
  }

  @Override
  public String toString() {
    return width + "x" + height;
  }
}
