package pfclab.ui.seeds;

import java.util.Map;
import java.util.Optional;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;
import pfclab.scenario.Patch;

/** A small picture for each kind of seed. */
final class SeedIcons {
  private static final Map<Patch.Kind, Feather> ICONS =
      Map.of(
          Patch.Kind.CRYSTAL,
          Feather.HEXAGON,
          Patch.Kind.STRIPES,
          Feather.MENU,
          Patch.Kind.NOISE,
          Feather.ACTIVITY,
          Patch.Kind.LIQUID,
          Feather.DROPLET);

  private SeedIcons() {}

  static FontIcon of(Optional<Patch.Kind> kind) {
    return new FontIcon(
        kind.map(seed -> ICONS.getOrDefault(seed, Feather.CIRCLE)).orElse(Feather.MOUSE_POINTER));
  }
}
