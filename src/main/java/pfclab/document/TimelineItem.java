package pfclab.document;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import pfclab.scenario.Change;
import pfclab.scenario.Edit;
import pfclab.scenario.Parameter;
import pfclab.scenario.Placed;
import pfclab.scenario.SchemeChange;
import pfclab.scenario.Timeline;
import pfclab.scenario.Zone;
import pfclab.scenario.ZoneEvent;
import pfclab.scenario.ZoneLife;
import pfclab.text.Spelling;
import pfclab.text.Typeset;

/** Something on the timeline that the user can pick: an edit, a caption or a shot. */
public sealed interface TimelineItem {
  double from();

  double to();

  String label();

  TimelineItem movedTo(double time);

  /** In order of time. */
  static List<TimelineItem> all(Timeline timeline, Lesson lesson) {
    return Stream.of(
            OfEdits.grouping(timeline).stream(),
            lesson.captions().stream().map(OfCaption::new),
            lesson.shots().stream().map(OfShot::new))
        .<TimelineItem>flatMap(items -> items)
        .sorted(Comparator.comparingDouble(TimelineItem::from))
        .toList();
  }

  /** A lesson with a caption or a shot added, changed or deleted. A changed one keeps its place. */
  static Lesson replacing(
      Lesson lesson, Optional<TimelineItem> old, Optional<TimelineItem> changed) {
    List<TimelineItem> items = new ArrayList<>(all(Timeline.EMPTY, lesson));
    int place = old.map(items::indexOf).orElse(items.size());
    if (place >= 0) {
      old.ifPresent(items::remove);
      changed.ifPresent(item -> items.add(place, item));
    }
    return new Lesson(
        items.stream()
            .flatMap(item -> item instanceof OfCaption own ? Stream.of(own.caption()) : Stream.of())
            .toList(),
        items.stream()
            .flatMap(item -> item instanceof OfShot own ? Stream.of(own.shot()) : Stream.of())
            .toList(),
        lesson.setup());
  }

  /** One edit, all the changes that one drag made, or a zone with its events. */
  record OfEdits(List<Edit> edits) implements TimelineItem {
    private static List<OfEdits> grouping(Timeline timeline) {
      List<List<Edit>> groups = new ArrayList<>();
      Map<Parameter, List<Edit>> open = new EnumMap<>(Parameter.class);
      Map<Integer, List<Edit>> zones = new HashMap<>();
      for (Edit edit : timeline.edits()) {
        if (edit instanceof ZoneEvent event) {
          Objects.requireNonNull(zones.get(event.zone())).add(event);
          continue;
        }
        if (!groups.isEmpty() && isOfOneChoice(groups.get(groups.size() - 1).get(0), edit)) {
          groups.get(groups.size() - 1).add(edit);
          continue;
        }
        List<Edit> group = edit.steered().map(open::get).orElse(null);
        if (group == null
            || new OfEdits(List.of(group.get(0), group.get(group.size() - 1))).isMixed()
            || !isOfOneDrag((Change) group.get(group.size() - 1), (Change) edit)) {
          group = new ArrayList<>();
          groups.add(group);
        }
        group.add(edit);
        if (edit instanceof Change change) {
          open.put(change.parameter(), group);
        } else if (edit instanceof Zone zone) {
          zones.put(zone.id(), group);
        }
      }
      return groups.stream().map(group -> new OfEdits(List.copyOf(group))).toList();
    }

    /** A button such as Fast sets several step controls at one time. */
    private static boolean isOfOneChoice(Edit first, Edit next) {
      return first.at() == next.at()
          && !first.name().equals(next.name())
          && Stream.of(first, next)
              .allMatch(
                  edit ->
                      edit instanceof SchemeChange
                          || (edit instanceof Change change
                              && !change.changesTheEquation()
                              && change.over() == 0));
    }

    /** Whether it changes more than one thing. */
    public boolean isMixed() {
      return placed().isEmpty() && edits.stream().map(Edit::steered).distinct().count() > 1;
    }

    /** The first release did not mark its drags, but their ramps overlap. */
    private static boolean isOfOneDrag(Change last, Change next) {
      return next.continues()
          || (next.origin() == Edit.Origin.HAND
              && last.origin() == Edit.Origin.HAND
              && next.over() > 0
              && next.at() < last.at() + last.over());
    }

    public Optional<Placed> placed() {
      return edits.get(0) instanceof Placed own ? Optional.of(own) : Optional.empty();
    }

    public Edit last() {
      return edits.get(edits.size() - 1);
    }

    @Override
    public double from() {
      return edits.get(0).at();
    }

    @Override
    public double to() {
      return edits.stream().mapToDouble(Edit::until).max().orElseThrow();
    }

    @Override
    public String label() {
      return isMixed() ? "Step controls" : placed().map(Placed::name).orElseGet(last()::name);
    }

    /** It joins the script, so that a restart or an earlier edit no longer drops it. */
    @Override
    public OfEdits movedTo(double time) {
      if (edits.get(0) instanceof Zone zone) {
        return new OfEdits(
            ZoneLife.of(zone, edits)
                .with(zone.movedTo(time).withOrigin(Edit.Origin.SCRIPT))
                .toEdits());
      }
      return new OfEdits(
          edits.stream()
              .map(edit -> edit.movedTo(time + (edit.at() - from())).withOrigin(Edit.Origin.SCRIPT))
              .toList());
    }
  }

  /** A caption. */
  record OfCaption(Caption caption) implements TimelineItem {
    private static final int LONGEST_LABEL = 40;

    @Override
    public double from() {
      return caption.at();
    }

    @Override
    public double to() {
      return caption.at();
    }

    @Override
    public String label() {
      String text = caption.text();
      return text.isEmpty()
          ? "An empty caption"
          : "“"
              + (text.length() > LONGEST_LABEL ? text.substring(0, LONGEST_LABEL) + "…" : text)
              + "”";
    }

    @Override
    public OfCaption movedTo(double time) {
      return new OfCaption(
          new Caption(
              time,
              caption.until() + (time - caption.at()),
              caption.text(),
              caption.pause(),
              caption.hold()));
    }
  }

  /** A shot. */
  record OfShot(Shot shot) implements TimelineItem {
    @Override
    public double from() {
      return shot.at();
    }

    @Override
    public double to() {
      return shot.at() + shot.over();
    }

    @Override
    public String label() {
      ViewSettings view = shot.view();
      return shot.parts().stream()
          .sorted()
          .flatMap(
              part ->
                  switch (part) {
                    case ZOOM ->
                        Stream.of(
                            view.camera().zoom() == 1
                                ? "the whole box"
                                : Typeset.number(view.camera().zoom(), 2) + "×");
                    case LAYER -> Stream.of(Spelling.of(view.layer()));
                    case BESIDE ->
                        view.beside().stream().map(layer -> "beside " + Spelling.of(layer));
                    case OVERLAY ->
                        Stream.of(view.overlay())
                            .filter(overlay -> overlay != Overlay.NONE)
                            .map(overlay -> Spelling.of(overlay) + " marked");
                    case AZIMUTH ->
                        Stream.of("azimuth " + Typeset.number(view.view3d().azimuth(), 4) + "°");
                    case ELEVATION ->
                        Stream.of(
                            "elevation " + Typeset.number(view.view3d().elevation(), 3) + "°");
                    case SLICE -> Stream.of("slice " + Typeset.number(view.view3d().slice(), 2));
                    case CUTAWAY -> Stream.of(view.view3d().cutaway() ? "cut away" : "whole");
                    case ATOM -> view.picks().atom().stream().map(place -> "one atom's neighbours");
                    case CENTER, CHART -> Stream.<String>of();
                  })
          .collect(Collectors.joining(", ", "Shot: ", ""));
    }

    @Override
    public OfShot movedTo(double time) {
      return new OfShot(shot.timed(time, shot.over(), shot.seconds()));
    }
  }
}
