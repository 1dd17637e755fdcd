package pfclab.ui.tabs;

import java.util.function.ToDoubleFunction;
import javafx.beans.binding.Bindings;
import javafx.beans.value.ObservableValue;
import javafx.scene.control.Label;
import javafx.scene.layout.Pane;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import pfclab.model.Conditions;
import pfclab.render.chart.EquationPicture;
import pfclab.ui.controls.Widgets;

/** The equation, the relaxed crystals, the phase diagram and the growth rate. */
final class TheoryPage extends VBox {
  private final ObservableValue<Conditions> now;

  TheoryPage(Figures figures, ObservableValue<Boolean> shown) {
    now = figures.conditions();
    add(figures.equation(shown), own -> 0.1);
    Label unproved =
        Widgets.paragraph(
            "The paper's guarantee does not cover this material.", "hint", "theory-note");
    unproved.setId("no-guarantee");
    getChildren()
        .add(Widgets.shownWhen(unproved, now.map(own -> !own.material().isCoveredByThePaper())));
    add(
        figures.relaxedCrystals(shown),
        own ->
            0.01 + 0.028 * Math.min(EquationPicture.MOST_CRYSTALS, own.periodicLattices().size()));
    add(figures.phaseDiagram(shown), own -> own.hasAPhaseDiagram() ? 0.53 : 0.2);
    Pane growth = figures.growthRate(shown);
    growth.setPrefHeight(0);
    setVgrow(growth, Priority.ALWAYS);
    getChildren().add(growth);
  }

  /** The figure takes this share of the page's height. */
  private void add(Pane figure, ToDoubleFunction<Conditions> share) {
    figure
        .prefHeightProperty()
        .bind(
            Bindings.createDoubleBinding(
                () -> share.applyAsDouble(now.getValue()) * getHeight(), now, heightProperty()));
    getChildren().add(figure);
  }
}
