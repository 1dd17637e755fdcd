package pfclab.ui.timeline;

import java.util.List;
import java.util.Set;
import java.util.function.UnaryOperator;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.value.ObservableValue;
import javafx.scene.control.Label;
import javafx.scene.layout.VBox;
import org.controlsfx.control.ToggleSwitch;
import pfclab.document.Shot;
import pfclab.document.TimelineItem;
import pfclab.document.ViewKey;
import pfclab.document.ViewPart;
import pfclab.scenario.Quantity;
import pfclab.text.Spelling;
import pfclab.ui.controls.FieldRow;
import pfclab.ui.controls.NumberField;
import pfclab.ui.controls.SeriesMenu;
import pfclab.ui.controls.Widgets;
import pfclab.ui.state.LessonEditor;

/** How the selected shot glides, and what it shows. */
final class ShotEditor extends VBox {
  private static final double USUAL_SECONDS = 2;
  private static final Set<ViewPart> CHARTS = Set.of(ViewPart.CHART);

  private final LessonEditor editor;

  ShotEditor(LessonEditor editor) {
    this.editor = editor;
    getStyleClass().add("column");
    ObservableValue<Shot> shot =
        editor
            .selected()
            .map(
                selected ->
                    selected.orElse(null) instanceof TimelineItem.OfShot own ? own.shot() : null);
    NumberField over =
        NumberField.of(
            Quantity.OVER, "shot-over", length -> change(old -> old.timed(old.at(), length, 0)));
    Widgets.explain(over, "The simulated time that the camera takes to get there. 0 is a cut.");
    NumberField seconds =
        NumberField.of(
            ViewKey.SHOT_SECONDS,
            "shot-seconds",
            length -> change(old -> old.timed(old.at(), 0, length)));
    ToggleSwitch hold =
        Widgets.toggle(
            "Hold the run meanwhile", "shot-hold", "The run stands still while the camera moves.");
    hold.selectedProperty()
        .subscribe(
            (before, after) ->
                change(
                    old ->
                        after.equals(old.seconds() > 0)
                            ? old
                            : old.timed(old.at(), 0, after ? USUAL_SECONDS : 0)));
    ToggleSwitch ownCharts =
        Widgets.toggle(
            "Change the charts too", "shot-own-charts", "Off, the charts stay as they were.");
    ownCharts
        .selectedProperty()
        .subscribe(
            (before, after) ->
                change(old -> after ? old.setting(CHARTS, old.view()) : old.without(CHARTS)));
    SeriesMenu charts =
        new SeriesMenu(
            "shot-chart",
            editor.run(),
            0,
            shot.map(own -> own.view().charts()).orElse(List.of()),
            chosen -> change(old -> old.setting(CHARTS, old.view().withCharts(chosen))));
    charts.nameItsCharts(new SimpleStringProperty("No charts"));
    NumberField azimuth =
        NumberField.of(
            ViewKey.AZIMUTH,
            "shot-azimuth",
            degrees ->
                change(
                    old ->
                        old.setting(
                            Set.of(ViewPart.AZIMUTH),
                            old.view().withView3d(old.view().view3d().withAzimuth(degrees)))));
    Widgets.explain(
        azimuth,
        "How far the box is turned about z. Add 360 for each whole orbit on the way there.");
    Label summary = Widgets.paragraph("");
    shot.subscribe(
        own -> {
          if (own != null) {
            summary.setText(
                Spelling.capitalised(new TimelineItem.OfShot(own).label().replace("Shot: ", "")));
            over.show(own.over());
            azimuth.show(own.view().view3d().azimuth());
            seconds.show(own.seconds());
            hold.setSelected(own.seconds() > 0);
            ownCharts.setSelected(own.parts().contains(ViewPart.CHART));
          }
        });
    getChildren()
        .addAll(
            hold,
            Widgets.shownWhen(new FieldRow("Glides over", over), hold.selectedProperty().not()),
            Widgets.shownWhen(
                new FieldRow("Glides for, in seconds", seconds), hold.selectedProperty()),
            Widgets.label("Shows", "heading"),
            summary,
            Widgets.shownWhen(
                new FieldRow("Azimuth, °", azimuth),
                shot.map(own -> own.parts().contains(ViewPart.AZIMUTH)).orElse(false)),
            Widgets.button(
                "Use the view on screen",
                "shot-update",
                "Zoom, pan and choose the layers, and then press this.",
                () -> change(editor::withTheViewOnScreen)),
            ownCharts,
            Widgets.shownWhen(charts, ownCharts.selectedProperty()));
  }

  private void change(UnaryOperator<Shot> change) {
    if (editor.selected().get().orElse(null) instanceof TimelineItem.OfShot old) {
      editor.replace(old, new TimelineItem.OfShot(change.apply(old.shot())));
    }
  }
}
