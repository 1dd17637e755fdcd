package pfclab.document;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import pfclab.scenario.Patch;
import pfclab.scenario.Zone;
import pfclab.spectral.Grid;

/** What the mouse does on the heatmap. There is one for each kind of seed and of zone. */
public final class Tool {
  public static final Tool SELECT =
      new Tool(
          "Select",
          "Click a seed or a zone to select it. Drag it to move it, or drag its handle to resize and turn it. Drag elsewhere to pan.");
  public static final Tool LINE =
      new Tool("Line", "Drag on the picture to draw the line that the density is plotted along.");

  public static final Tool INSPECT =
      new Tool(
          "Inspect",
          "Click a grain to follow it, or a dislocation for its Burgers circuit. In three dimensions, click an atom for its neighbours. Esc clears them.");

  /** The tools that are always in the strip above the picture. */
  public static final List<Tool> IN_THE_STRIP =
      Stream.of(
              Stream.of(SELECT),
              Stream.of(Patch.Kind.values())
                  .filter(kind -> kind != Patch.Kind.DISLOCATIONS)
                  .map(Tool::new),
              Stream.of(INSPECT))
          .flatMap(tools -> tools)
          .toList();

  public static final Tool CRYSTAL = placing(Patch.Kind.CRYSTAL);
  public static final Tool NOISE = placing(Patch.Kind.NOISE);

  public static final Tool DISLOCATIONS = new Tool(Patch.Kind.DISLOCATIONS);
  public static final Tool TORCH =
      new Tool(Zone.Kind.HEAT, 1, "Torch", "Hold the mouse down, and move it through the crystal.");

  /** The tools that place a zone. */
  public static final List<Tool> OF_ZONES =
      List.of(
          new Tool(
              Zone.Kind.HEAT,
              Zone.Kind.HEAT.usualStrength(),
              "Heat",
              "Click or drag to place a zone that stays hot."),
          new Tool(Zone.Kind.HEAT, -0.1, "Cold", "Click or drag to place a zone that stays cold."),
          TORCH,
          new Tool(
              Zone.Kind.WALL,
              Zone.Kind.WALL.usualStrength(),
              "Wall",
              "Click or drag to place a wall, which atoms keep out of."),
          new Tool(
              Zone.Kind.SUBSTRATE,
              Zone.Kind.SUBSTRATE.usualStrength(),
              "Substrate",
              "Click or drag to place a substrate, which holds atoms on its lattice."));

  /** The tools that Present has only in a lesson that asks for them. */
  public static final List<Tool> ON_REQUEST =
      Stream.concat(OF_ZONES.stream(), Stream.of(DISLOCATIONS)).toList();

  private final Patch.@Nullable Kind kind;
  private final Zone.@Nullable Kind zoneKind;
  private final double strength;
  private final String label;
  private final String help;

  private Tool(String label, String help) {
    this(null, null, 0, label, help);
  }

  private Tool(Patch.Kind kind) {
    this(kind, null, 0, kind.label(), kind.help());
  }

  private Tool(Zone.Kind zoneKind, double strength, String label, String help) {
    this(null, zoneKind, strength, label, help);
  }

  private Tool(
      Patch.@Nullable Kind kind,
      Zone.@Nullable Kind zoneKind,
      double strength,
      String label,
      String help) {
    this.kind = kind;
    this.zoneKind = zoneKind;
    this.strength = strength;
    this.label = label;
    this.help = help;
  }

  private static Tool placing(Patch.Kind kind) {
    return IN_THE_STRIP.stream().filter(tool -> tool.kind == kind).findAny().orElseThrow();
  }

  public Optional<Patch.Kind> kind() {
    return Optional.ofNullable(kind);
  }

  public Optional<Zone.Kind> zoneKind() {
    return Optional.ofNullable(zoneKind);
  }

  /** The strength of its zones, until the user types another. */
  public double strength() {
    return strength;
  }

  /** Whether what it places takes the chosen shape. */
  public boolean hasAShape() {
    return this != TORCH && this != DISLOCATIONS;
  }

  public String label() {
    return label;
  }

  /** The tool's name in a scenario file. */
  public String key() {
    return label.toLowerCase(Locale.ROOT);
  }

  public String help() {
    return help;
  }

  /** Returns a short help for a picture of spheres, where a drag turns the box. */
  public String helpAmongSpheres() {
    if (this == SELECT) {
      return "Drag a seed to move it, a round handle to turn it, or the square one to resize it.";
    } else if (this == LINE) {
      return "Choose the density layer to draw a line.";
    }
    return this == TORCH
        ? help
        : (this == INSPECT
                ? "Click an atom for its neighbours."
                : "Click in the box to use %s there.".formatted(label))
            + " Drag to turn the box.";
  }

  public boolean canPaint() {
    return kind == Patch.Kind.NOISE || kind == Patch.Kind.LIQUID;
  }

  public boolean hasAngleIn(Grid grid) {
    return kind != null
        ? kind.hasAngleIn(grid.dimension())
        : zoneKind == Zone.Kind.SUBSTRATE && grid.dimension() > 1;
  }
}
