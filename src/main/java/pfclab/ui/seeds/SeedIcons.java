package pfclab.ui.seeds;

import java.util.Map;
import java.util.Optional;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;
import pfclab.document.Tool;
import pfclab.scenario.Patch;
import pfclab.scenario.Placed;
import pfclab.scenario.Zone;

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
          Feather.DROPLET,
          Patch.Kind.DISLOCATIONS,
          Feather.GIT_COMMIT);

  private SeedIcons() {}

  static FontIcon of(Optional<Patch.Kind> kind) {
    return new FontIcon(
        kind.map(seed -> ICONS.getOrDefault(seed, Feather.CIRCLE)).orElse(Feather.MOUSE_POINTER));
  }

  static FontIcon of(Placed placed) {
    return placed.match(seed -> of(Optional.of(seed.kind())), zone -> of(zone.kind()));
  }

  static FontIcon of(Tool tool) {
    return tool == Tool.INSPECT
        ? new FontIcon(Feather.SEARCH)
        : tool == Tool.TORCH
            ? new FontIcon(Feather.ZAP)
            : tool.zoneKind().map(SeedIcons::of).orElseGet(() -> of(tool.kind()));
  }

  private static FontIcon of(Zone.Kind kind) {
    return new FontIcon(
        switch (kind) {
          case HEAT -> Feather.THERMOMETER;
          case WALL -> Feather.SQUARE;
          case SUBSTRATE -> Feather.LAYERS;
        });
  }
}
