package pfclab.document;

import java.util.Collections;
import java.util.Map;
import pfclab.model.Material;
import pfclab.scenario.GridChoice;
import pfclab.scenario.Parameter;
import pfclab.scenario.Scenario;
import pfclab.scenario.Settings;
import pfclab.scenario.StepChoice;

/** The liquids with no seeds that a lesson of one's own starts from. */
public enum EmptyBox {
  LINE("A line", 1, 512),
  PLANE("A plane", 2, 256),
  /** It holds about 1,400 atoms, which two cores grow in well under a minute. */
  BOX("A box, in three dimensions", 3, 80);

  private final String label;
  private final int dimension;
  private final double side;

  EmptyBox(String label, int dimension, double side) {
    this.label = label;
    this.dimension = dimension;
    this.side = side;
  }

  public String label() {
    return label;
  }

  /** Returns the paper's material, at settings where a seed of the usual size grows. */
  public Document document() {
    Material.Recipe recipe = Material.PAPER.recipeIn(dimension);
    Scenario liquid =
        Scenario.of(
            GridChoice.gridFor(Material.PAPER, Collections.nCopies(dimension, side)),
            new Settings(
                Map.of(Parameter.EPSILON, recipe.epsilon(), Parameter.MEAN, recipe.mean())));
    ViewSettings view = ViewSettings.DEFAULT.withColors(ViewSettings.DEFAULT.palette(), true);
    return this == BOX
        ? new Document(
            "New lesson",
            "",
            StepChoice.FAST.applyTo(liquid).withEnd(300),
            view.withLayer(Layer.ORIENTATION).withSpeed(7))
        : new Document("New lesson", "", liquid, view);
  }
}
