package pfclab.ui.state;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import pfclab.scenario.Patch;
import pfclab.spectral.Grid;

/** What the mouse does on the heatmap. There is one for each kind of seed. */
public final class Tool {
  public static final Tool SELECT =
      new Tool(
          null,
          "Select",
          "Click a seed to select it. Drag it to move it, or drag its handle to resize and turn it. Drag elsewhere to pan.");
  public static final Tool LINE =
      new Tool(
          null, "Line", "Drag on the picture to draw the line that the density is plotted along.");

  public static final Tool INSPECT =
      new Tool(
          null,
          "Inspect",
          "Click a grain to follow it, or a dislocation for its Burgers circuit. Esc clears both.");

  /** Those in the strip above the picture. */
  public static final List<Tool> IN_THE_STRIP =
      Stream.of(
              Stream.of(SELECT),
              Stream.of(Patch.Kind.values()).map(kind -> new Tool(kind, kind.label(), kind.help())),
              Stream.of(INSPECT))
          .flatMap(tools -> tools)
          .toList();

  public static final Tool CRYSTAL = placing(Patch.Kind.CRYSTAL);
  public static final Tool NOISE = placing(Patch.Kind.NOISE);

  private final Patch.@Nullable Kind kind;
  private final String label;
  private final String help;

  private Tool(Patch.@Nullable Kind kind, String label, String help) {
    this.kind = kind;
    this.label = label;
    this.help = help;
  }

  private static Tool placing(Patch.Kind kind) {
    return IN_THE_STRIP.stream().filter(tool -> tool.kind == kind).findAny().orElseThrow();
  }

  public Optional<Patch.Kind> kind() {
    return Optional.ofNullable(kind);
  }

  public String label() {
    return label;
  }

  public String help() {
    return help;
  }

  public boolean canPaint() {
    return kind != null && !kind.hasLattice();
  }

  public boolean hasAngleIn(Grid grid) {
    return kind != null && kind.hasAngleIn(grid.dimension());
  }
}
