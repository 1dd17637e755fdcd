package pfclab.render;

import java.util.regex.Pattern;
import java.util.stream.IntStream;
import pfclab.storage.Resources;
import pfclab.storage.Spelling;
import pfclab.storage.ViewSettings;

/** A table of colours, finer than the eye can tell apart. */
public final class Colormap {
  private final int[] colors;

  public Colormap(ViewSettings.Palette palette, boolean reversed) {
    int[] table =
        Resources.text("assets/colormaps/" + Spelling.of(palette) + ".txt")
            .lines()
            .filter(line -> !line.startsWith("#"))
            .flatMap(Pattern.compile(" ")::splitAsStream)
            .mapToInt(hex -> 0xFF000000 | Integer.parseInt(hex, 16))
            .toArray();
    colors =
        IntStream.range(0, table.length)
            .map(i -> table[reversed ? table.length - 1 - i : i])
            .toArray();
  }

  /** The opaque ARGB colour at this fraction of the way along. Beyond an end, that end's. */
  public int argb(float fraction) {
    int index = (int) (fraction * colors.length);
    return colors[index < 0 ? 0 : Math.min(index, colors.length - 1)];
  }
}
