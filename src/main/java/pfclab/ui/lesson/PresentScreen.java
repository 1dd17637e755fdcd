package pfclab.ui.lesson;

import javafx.beans.binding.Bindings;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.Scene;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import pfclab.document.Document;
import pfclab.ui.controls.Widgets;
import pfclab.ui.state.Appearance;
import pfclab.ui.state.CurrentState;

/** Places the parts of Present round the pictures, as its {@link PresentLayout} says. */
public final class PresentScreen {
  /** The parts that the shell supplies. */
  public record Controls(Node title, Node transport, Node timeline, Node caption) {}

  private final StackPane beside = new StackPane();
  private final StackPane under = new StackPane();
  private final Controls controls;
  private final PresenterPanel panel;
  private final ObservableValue<PresentLayout> layout;

  public PresentScreen(
      Controls controls,
      PresenterPanel panel,
      CurrentState state,
      Appearance appearance,
      Scene scene) {
    this.controls = controls;
    this.panel = panel;
    ObservableValue<Document> document = state.part(now -> now.work().document());
    layout =
        Bindings.createObjectBinding(
            () ->
                PresentLayout.of(
                    document.getValue(),
                    scene.getWidth() / appearance.em().get(),
                    scene.getHeight() / appearance.em().get()),
            document,
            scene.widthProperty(),
            scene.heightProperty(),
            appearance.em());
    beside
        .prefWidthProperty()
        .bind(
            Bindings.createDoubleBinding(
                () -> layout.getValue().columnEms() * appearance.em().get(),
                layout,
                appearance.em()));
    beside.minWidthProperty().bind(beside.prefWidthProperty());
    ObservableValue<Boolean> inAStrip = layout.map(PresentLayout::under);
    Widgets.shownWhen(beside, inAStrip.map(strip -> !strip));
    inAStrip.subscribe(
        strip -> {
          if (strip) {
            arrangeInAStrip();
          } else {
            arrangeInAColumn();
          }
        });
  }

  /** Returns what goes to the right of the pictures. */
  public Node beside() {
    return beside;
  }

  /** Returns what goes under the pictures. */
  public Node under() {
    return under;
  }

  private void arrangeInAColumn() {
    VBox.setVgrow(panel.chart(), Priority.ALWAYS);
    beside
        .getChildren()
        .setAll(
            Widgets.styled(
                new VBox(
                    controls.title(),
                    controls.transport(),
                    panel.sliders(),
                    panel.tools(),
                    panel.chart(),
                    panel.menus()),
                "presenter",
                "presenter-column"));
    under
        .getChildren()
        .setAll(Widgets.styled(new VBox(controls.caption(), controls.timeline()), "presenter"));
  }

  private void arrangeInAStrip() {
    StackPane caption = new StackPane(controls.caption());
    VBox.setVgrow(caption, Priority.ALWAYS);
    VBox middle =
        Widgets.column(
            caption,
            Widgets.row(controls.transport(), Widgets.spacer(), panel.menus()),
            controls.timeline());
    middle.setPrefWidth(0);
    middle.setMinWidth(0);
    HBox.setHgrow(middle, Priority.ALWAYS);
    beside.getChildren().clear();
    under
        .getChildren()
        .setAll(
            Widgets.styled(
                new HBox(
                    Widgets.styled(
                        new VBox(controls.title(), panel.sliders(), panel.tools()),
                        "presenter-controls"),
                    middle,
                    Widgets.styled(new StackPane(panel.chart()), "presenter-chart")),
                "presenter",
                "presenter-strip"));
  }
}
