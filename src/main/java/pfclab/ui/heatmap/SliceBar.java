package pfclab.ui.heatmap;

import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import javafx.beans.binding.Bindings;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import pfclab.analysis.space.SpaceCrystal;
import pfclab.document.View3d;
import pfclab.document.ViewSettings;
import pfclab.live.Frame;
import pfclab.render.Scale;
import pfclab.render.space.MainDirection;
import pfclab.render.space.SpacePicture;
import pfclab.scenario.Quantity;
import pfclab.text.Decimal;
import pfclab.ui.controls.NumberField;
import pfclab.ui.controls.ScaledSlider;
import pfclab.ui.controls.Widgets;
import pfclab.ui.state.Display;
import pfclab.ui.state.Notices;
import pfclab.ui.state.ShownRun;

/**
 * Under a three-dimensional picture: the height of the slice or of the cutaway, and the directions
 * to look along.
 */
public final class SliceBar extends HBox {
  private static final String HELP =
      "The height of the plane that is shown, or above which the atoms are cut away. Seeds are placed there.";

  private final Display display;
  private final ShownRun run;

  public SliceBar(Display display, Notices notices) {
    this.display = display;
    run = display.run();
    setId("slice-bar");
    getStyleClass().add("row");
    Label name = Widgets.label("");
    ScaledSlider slider =
        Widgets.described(
            new ScaledSlider(new Scale(0, 1, false), this::moveTo), "slice-slider", "Slice", HELP);
    NumberField field =
        new NumberField(
            "slice",
            "The height",
            HELP,
            text -> moveTo(shareOf(Quantity.POSITION.check(Decimal.parse(text)))));
    field.reportTo(notices);
    Runnable show =
        () -> {
          View3d view = display.view().get().view3d();
          double share = showsAPlane() ? view.slice() : view.ceiling();
          name.setText(showsAPlane() ? "Slice at z" : "Cut at z");
          slider.show(share);
          field.show(Decimal.round(share * run.grid().length(2), 4));
        };
    display.view().subscribe(view -> show.run());
    run.scenario().subscribe(scenario -> show.run());
    setHgrow(slider, Priority.ALWAYS);
    getChildren().addAll(name, slider, field, directions(notices));
  }

  private List<ViewSettings> panes() {
    return display.view().get().panes(run.document().get().variants().size() + 1);
  }

  private boolean showsSpheres() {
    return panes().stream().anyMatch(pane -> pane.showsSpheres(run.grid()));
  }

  private boolean showsAPlane() {
    return !showsSpheres() || panes().stream().anyMatch(pane -> pane.showsAPlane(run.grid()));
  }

  /** A slice wraps round the box, and a cutaway stops at its faces. */
  private double shareOf(double z) {
    double height = run.grid().length(2);
    return showsAPlane() ? run.grid().wrap(2, z) / height : Math.max(0, Math.min(1, z / height));
  }

  private void moveTo(double share) {
    change(
        view ->
            showsAPlane()
                ? view.withSlice(share).withCutaway(view.cutaway() || showsSpheres())
                : view.withCeiling(share));
  }

  private void change(UnaryOperator<View3d> change) {
    display.changeView(view -> view.withView3d(change.apply(view.view3d())));
  }

  private Optional<SpaceCrystal.Grain> grain() {
    return run.frame().get().flatMap(Frame::spheres).flatMap(SpacePicture::mainGrain);
  }

  private List<MainDirection> directionsOfTheGrain() {
    return grain().map(grain -> MainDirection.of(grain.lattice())).orElse(MainDirection.OF_A_CUBE);
  }

  private Node directions(Notices notices) {
    HBox row = Widgets.styled(Widgets.row(Widgets.label("Look along")), "compact");
    ObservableValue<List<MainDirection>> offered =
        Bindings.createObjectBinding(this::directionsOfTheGrain, run.frame());
    for (int i = 0; i < MainDirection.OF_A_CUBE.size(); i++) {
      int which = i;
      Button button =
          Widgets.button(
              "Look along",
              "look-along-" + i,
              "Turns the box so that this direction of a grain points at you. That is the picked atom's grain, or else the largest.",
              () ->
                  grain()
                      .ifPresentOrElse(
                          grain ->
                              change(view -> offered.getValue().get(which).viewOf(grain, view)),
                          () -> notices.inform("There is no grain to look along yet.")));
      button.textProperty().bind(offered.map(all -> all.get(which).name()));
      button.accessibleTextProperty().bind(button.textProperty().map(name -> "Look along " + name));
      row.getChildren().add(button);
    }
    return Widgets.shownWhen(
        row, Bindings.createBooleanBinding(this::showsSpheres, display.view(), run.document()));
  }
}
