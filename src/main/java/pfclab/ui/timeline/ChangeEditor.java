package pfclab.ui.timeline;

import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import javafx.scene.layout.VBox;
import pfclab.document.TimelineItem;
import pfclab.scenario.Change;
import pfclab.scenario.Edit;
import pfclab.scenario.Quantity;
import pfclab.text.Decimal;
import pfclab.ui.controls.FieldRow;
import pfclab.ui.controls.NumberField;
import pfclab.ui.state.LessonEditor;

/** The selected change's value and length. Typing either turns a whole drag into one even ramp. */
final class ChangeEditor extends VBox {
  private final LessonEditor editor;

  ChangeEditor(LessonEditor editor) {
    this.editor = editor;
    getStyleClass().add("column");
    NumberField value =
        new NumberField(
            "change-value",
            "The value",
            "Where the change takes it.",
            text -> change(old -> ramp(old, Decimal.parse(text), old.over())));
    NumberField over =
        NumberField.of(
            Quantity.OVER, "change-over", length -> change(old -> ramp(old, old.value(), length)));
    editor
        .selected()
        .subscribe(
            selected ->
                selected
                    .flatMap(ChangeEditor::changeOf)
                    .ifPresent(
                        change -> {
                          value.show(change.value());
                          over.show(change.over());
                        }));
    getChildren().addAll(new FieldRow("To", value), new FieldRow("Over", over));
  }

  /** The one ramp that does what an item does, if it is a change. */
  static Optional<Change> changeOf(TimelineItem item) {
    return item instanceof TimelineItem.OfEdits own
            && !own.isMixed()
            && own.last() instanceof Change last
        ? Optional.of(
            ramp(
                last.movedTo(item.from()),
                last.value(),
                own.edits().size() == 1 ? last.over() : Decimal.round(item.to() - item.from(), 4)))
        : Optional.empty();
  }

  private static Change ramp(Change old, double value, double over) {
    return old.to(value, over).withOrigin(Edit.Origin.SCRIPT);
  }

  private void change(UnaryOperator<Change> change) {
    editor
        .selected()
        .get()
        .ifPresent(
            item ->
                changeOf(item)
                    .ifPresent(
                        old ->
                            editor.replace(
                                item, new TimelineItem.OfEdits(List.of(change.apply(old))))));
  }
}
