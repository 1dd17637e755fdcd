package pfclab.render.chart;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import pfclab.scenario.Change;
import pfclab.scenario.Edit;
import pfclab.scenario.Parameter;
import pfclab.scenario.Placed;
import pfclab.scenario.SchemeChange;
import pfclab.scenario.Timeline;
import pfclab.scenario.ZoneEvent;

/** The stretch of time that an edit, or a quick succession of changes, is marked over. */
public record EditMark(double from, double to, String label, boolean seed) {
  /** Marks the edits after the start. Changes of one parameter within {@code gap} share a mark. */
  public static List<EditMark> of(Timeline timeline, double gap) {
    List<EditMark> marks = new ArrayList<>();
    Map<Parameter, Integer> latest = new EnumMap<>(Parameter.class);
    for (Edit edit : timeline.edits()) {
      if ((edit instanceof Placed || edit instanceof ZoneEvent.End) && edit.at() > 0) {
        marks.add(new EditMark(edit.at(), edit.at(), edit.name(), true));
      } else if (edit instanceof SchemeChange change && change.at() > 0) {
        marks.add(new EditMark(change.at(), change.at(), change.name(), false));
      } else if (edit instanceof Change change && change.at() + change.over() > 0) {
        String label = change.name();
        Integer index = latest.get(change.parameter());
        if (index != null && change.at() <= marks.get(index).to() + gap) {
          marks.set(
              index,
              new EditMark(marks.get(index).from(), change.at() + change.over(), label, false));
        } else {
          latest.put(change.parameter(), marks.size());
          marks.add(new EditMark(change.at(), change.at() + change.over(), label, false));
        }
      }
    }
    return marks;
  }
}
