package pfclab.ui.seeds;

import java.util.Optional;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;
import pfclab.scenario.Patch;

/** A small picture for each kind of seed. */
final class SeedIcons {
  private SeedIcons() {}

  static FontIcon of(Optional<Patch.Kind> kind) {
    return new FontIcon(
        kind.map(
                seed ->
                    switch (seed) {
                      case CRYSTAL -> Feather.HEXAGON;
                      case STRIPES -> Feather.MENU;
                      case NOISE -> Feather.ACTIVITY;
                      case LIQUID -> Feather.DROPLET;
                    })
            .orElse(Feather.MOUSE_POINTER));
  }
}
