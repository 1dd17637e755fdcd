package pfclab.ui.timeline;

import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.DoubleStream;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.layout.HBox;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;
import pfclab.document.TimelineItem;
import pfclab.scenario.Quantity;
import pfclab.scenario.Zone;
import pfclab.scenario.ZoneLife;
import pfclab.text.Decimal;
import pfclab.ui.controls.FieldRow;
import pfclab.ui.controls.NumberField;
import pfclab.ui.controls.TaskPanel;
import pfclab.ui.controls.Widgets;
import pfclab.ui.seeds.SeedEditor;
import pfclab.ui.state.LessonEditor;
import pfclab.ui.state.Seeds;

/** The values of whatever is selected on the timeline. */
public final class ItemPanel extends StackPane {
  public ItemPanel(LessonEditor editor, Seeds seeds) {
    setId("item-panel");
    ObservableValue<TimelineItem> item = editor.selected().map(selected -> selected.orElse(null));
    NumberField time =
        NumberField.of(
            Quantity.AT,
            "item-at",
            at -> editor.selected().get().ifPresent(old -> editor.replace(old, old.movedTo(at))));
    time.showing(item.map(TimelineItem::from).orElse(0.0), at -> at);
    Predicate<TimelineItem> isEdit = TimelineItem.OfEdits.class::isInstance;
    CaptionEditor caption = new CaptionEditor(editor);
    ObservableValue<Boolean> isCaption =
        item.map(TimelineItem.OfCaption.class::isInstance).orElse(false);
    VBox options =
        Widgets.column(
            Widgets.shownWhen(caption, isCaption),
            new FieldRow("At t", time),
            Widgets.shownWhen(caption.untilRow(), isCaption),
            until(editor, item),
            Widgets.shownWhen(
                new SeedEditor(seeds),
                item.map(own -> LessonEditor.seedOf(own).isPresent()).orElse(false)),
            Widgets.shownWhen(
                new ChangeEditor(editor),
                item.map(own -> ChangeEditor.changeOf(own).isPresent()).orElse(false)),
            Widgets.shownWhen(
                new ShotEditor(editor),
                item.map(TimelineItem.OfShot.class::isInstance).orElse(false)),
            Widgets.shownWhen(
                Widgets.styled(
                    new VBox(
                        Widgets.paragraph("A change recomputes the run from that time.", "hint"))),
                item.map(isEdit::test).orElse(false)));
    HBox foot =
        Widgets.row(
            Widgets.button(
                "Delete",
                "item-delete",
                "Takes it off the timeline. Undo brings it back.",
                editor::deleteSelected),
            Widgets.spacer(),
            Widgets.iconButton(
                Feather.CHEVRON_LEFT,
                "item-previous",
                "Select the one before it",
                () -> editor.step(-1)),
            Widgets.iconButton(
                Feather.CHEVRON_RIGHT,
                "item-next",
                "Select the one after it",
                () -> editor.step(1)),
            Widgets.button(
                "Done",
                "item-done",
                "Goes back to the charts.",
                () -> editor.select(Optional.empty())));
    getChildren()
        .add(
            new TaskPanel(
                item.map(ItemPanel::headingOf),
                () -> editor.select(Optional.empty()),
                options,
                foot));
  }

  /** When a zone ends. */
  private static Node until(LessonEditor editor, ObservableValue<TimelineItem> item) {
    ObservableValue<ZoneLife> life =
        item.map(
            own ->
                own instanceof TimelineItem.OfEdits edits
                        && edits.placed().orElse(null) instanceof Zone zone
                    ? ZoneLife.of(zone, edits.edits())
                    : null);
    NumberField until =
        NumberField.optional(
            Quantity.AT,
            "zone-until",
            "never",
            time ->
                editor
                    .selected()
                    .get()
                    .filter(old -> life.getValue() != null)
                    .ifPresent(
                        old ->
                            editor.replace(
                                old,
                                new TimelineItem.OfEdits(
                                    life.getValue()
                                        .endingAt(time.orElse(Double.POSITIVE_INFINITY))
                                        .toEdits()))));
    life.map(ZoneLife::until)
        .orElse(Double.POSITIVE_INFINITY)
        .subscribe(
            time ->
                until.show(
                    DoubleStream.of(time)
                        .filter(Double::isFinite)
                        .map(end -> Decimal.round(end, 6))
                        .findAny()));
    return Widgets.shownWhen(new FieldRow("Until t", until), life.map(any -> true).orElse(false));
  }

  private static String headingOf(TimelineItem item) {
    return item instanceof TimelineItem.OfCaption
        ? "Caption"
        : item instanceof TimelineItem.OfShot ? "Shot" : item.label();
  }
}
