package pfclab.ui.state;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import pfclab.render.chart.EditMark;
import pfclab.scenario.Patch;

/** What the mouse does on the heatmap. */
public enum Tool {
  SELECT(
      null,
      "Click a seed to select it. Drag it to move it, or drag its handle to resize and turn it. Drag elsewhere to pan."),
  CRYSTAL(Patch.Kind.CRYSTAL, "Click to place a crystal seed. Drag to set its size and angle."),
  STRIPES(Patch.Kind.STRIPES, "Click to place a seed of stripes. Drag to set its size and angle."),
  NOISE(Patch.Kind.NOISE, "Click or drag to add random noise, from which crystals may grow."),
  MELT(Patch.Kind.LIQUID, "Click or drag to turn the crystal back into liquid."),
  LINE(null, "Drag on the picture to draw the line that the density is plotted along.");

  /** Those in the strip above the picture. */
  public static final List<Tool> FOR_SEEDS = List.of(SELECT, CRYSTAL, STRIPES, NOISE, MELT);

  private final Patch.@Nullable Kind kind;
  private final String help;

  Tool(Patch.@Nullable Kind kind, String help) {
    this.kind = kind;
    this.help = help;
  }

  public Optional<Patch.Kind> kind() {
    return Optional.ofNullable(kind);
  }

  public String label() {
    return kind().map(EditMark::nameOf).orElse("Select");
  }

  public String help() {
    return help;
  }

  public boolean canPaint() {
    return kind != null && !kind.hasLattice();
  }
}
