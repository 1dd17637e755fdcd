package pfclab.render.chart;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import pfclab.scenario.Change;
import pfclab.scenario.Edit;
import pfclab.scenario.Parameter;
import pfclab.scenario.Patch;
import pfclab.scenario.SchemeChange;
import pfclab.scenario.Timeline;
import pfclab.scenario.Zone;
import pfclab.scenario.ZoneEvent;

/** The stretch of time that an edit, or a quick succession of changes, is marked over. */
public record EditMark(double from, double to, String label, boolean seed) {
  private static final Edit.Visitor<Optional<EditMark>> MARKS =
      new Edit.Visitor<>() {
        @Override
        public Optional<EditMark> patch(Patch patch) {
          return mark(patch, true);
        }

        @Override
        public Optional<EditMark> zone(Zone zone) {
          return mark(zone, true);
        }

        @Override
        public Optional<EditMark> move(ZoneEvent.Move move) {
          return Optional.empty();
        }

        @Override
        public Optional<EditMark> end(ZoneEvent.End end) {
          return mark(end, true);
        }

        @Override
        public Optional<EditMark> change(Change change) {
          return mark(change, false);
        }

        @Override
        public Optional<EditMark> scheme(SchemeChange change) {
          return mark(change, false);
        }
      };

  private static Optional<EditMark> mark(Edit edit, boolean seed) {
    return Optional.of(new EditMark(edit.at(), edit.until(), edit.name(), seed));
  }

  /** Marks the edits after the start. Changes of one parameter within {@code gap} share a mark. */
  public static List<EditMark> of(Timeline timeline, double gap) {
    List<EditMark> marks = new ArrayList<>();
    Map<Parameter, Integer> latest = new EnumMap<>(Parameter.class);
    for (Edit edit : timeline.edits()) {
      if (edit.until() == 0) {
        continue;
      }
      Optional<Parameter> steered = edit.steered();
      Integer index = steered.map(latest::get).orElse(null);
      if (index != null && edit.at() <= marks.get(index).to() + gap) {
        marks.set(index, new EditMark(marks.get(index).from(), edit.until(), edit.name(), false));
      } else {
        steered.ifPresent(parameter -> latest.put(parameter, marks.size()));
        edit.accept(MARKS).ifPresent(marks::add);
      }
    }
    return marks;
  }
}
