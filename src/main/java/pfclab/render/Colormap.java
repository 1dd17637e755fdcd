package pfclab.render;

import java.util.Arrays;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import pfclab.document.ViewSettings;
import pfclab.model.Lattice;
import pfclab.storage.Resources;
import pfclab.text.Spelling;

/** A table of colours, finer than the eye can tell apart. */
public final class Colormap {
  private static final Map<String, int[]> TABLES = new ConcurrentHashMap<>();

  private final int[] colors;

  public Colormap(ViewSettings.Palette palette, boolean reversed) {
    this(Spelling.of(palette), reversed);
  }

  private Colormap(String name, boolean reversed) {
    int[] table = TABLES.computeIfAbsent(name, Colormap::read);
    colors =
        reversed
            ? IntStream.range(0, table.length).map(i -> table[table.length - 1 - i]).toArray()
            : table;
  }

  private static int[] read(String name) {
    return Resources.text("assets/colormaps/" + name + ".txt")
        .lines()
        .filter(line -> !line.startsWith("#"))
        .flatMap(Pattern.compile(" ")::splitAsStream)
        .mapToInt(hex -> 0xFF000000 | Integer.parseInt(hex, 16))
        .toArray();
  }

  /** Returns the colours of a quantity that is neutral at the middle of its range. */
  public static Colormap diverging() {
    return new Colormap(ViewSettings.Palette.COOLWARM, false);
  }

  /** Returns a wheel of hues, none of which is neutral. */
  public static Colormap ofAngles() {
    return new Colormap("wheel", false);
  }

  /** The opaque ARGB colour at this fraction of the way along. Beyond an end, that end's. */
  public int argb(float fraction) {
    int index = (int) (fraction * colors.length);
    return colors[index < 0 ? 0 : Math.min(index, colors.length - 1)];
  }

  /** Returns the colour of a lattice's angle. The colours go round once in its period. */
  public int ofAngle(double degrees, Lattice lattice) {
    return argb((float) (degrees / lattice.periodDegrees() + 0.5));
  }

  /** The opaque colour at a share of the way from one to another. */
  public static int mix(int from, int to, double share) {
    int mixed = 0xFF000000;
    for (int shift = 0; shift < 24; shift += 8) {
      int start = (from >> shift) & 0xFF;
      mixed |= (int) (start + share * (((to >> shift) & 0xFF) - start) + 0.5) << shift;
    }
    return mixed;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Colormap map && Arrays.equals(colors, map.colors);
  }

  @Override
  public int hashCode() {
    return Arrays.hashCode(colors);
  }
}
