package pfclab.ui.handout;

import java.util.List;
import java.util.function.UnaryOperator;
import javafx.beans.binding.Bindings;
import javafx.beans.property.ObjectProperty;
import javafx.beans.value.ObservableValue;
import pfclab.analysis.Series;
import pfclab.document.Document;
import pfclab.document.Handout;
import pfclab.ui.state.ChartChoice;
import pfclab.ui.state.CurrentState;
import pfclab.ui.state.WindowState;
import pfclab.ui.state.Work;

/** The view model of Export ▸ Lesson for students. Each opening has a draft of its own. */
public final class HandoutDraft {
  private final CurrentState state;
  private final ObjectProperty<Handout> choices;
  private final ObservableValue<Document> own;
  private final ObservableValue<Document> students;

  public HandoutDraft(CurrentState state) {
    this.state = state;
    choices = state.choice(work -> Handout.WHOLE);
    ObservableValue<Work> work = state.part(WindowState::work);
    own = work.map(Work::asRun);
    students = Bindings.createObjectBinding(() -> choices.get().of(own.getValue()), choices, own);
  }

  ObservableValue<Handout> choices() {
    return choices;
  }

  void change(UnaryOperator<Handout> change) {
    choices.set(change.apply(choices.get()));
  }

  /** The teacher's own lesson. */
  ObservableValue<Document> own() {
    return own;
  }

  /** Exactly what the students' file will hold. */
  ObservableValue<Document> students() {
    return students;
  }

  /** The charts that the students will find under the notes. */
  List<Series> charts() {
    return ChartChoice.underTheNotes(state.get().work());
  }
}
