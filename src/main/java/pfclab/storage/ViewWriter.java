package pfclab.storage;

import java.util.List;
import java.util.stream.Stream;
import pfclab.analysis.Series;
import pfclab.document.ColorRange;
import pfclab.document.MovieChoices;
import pfclab.document.Shot;
import pfclab.document.ShotView;
import pfclab.document.SlidePart;
import pfclab.document.View3d;
import pfclab.document.ViewKey;
import pfclab.document.ViewSettings;
import pfclab.scenario.Quantity;
import pfclab.scenario.Scenario;
import pfclab.spectral.Grid;
import pfclab.text.Decimal;
import pfclab.text.Spelling;

/** Writes the sections that {@link ViewReader} reads. */
record ViewWriter(TomlLines lines, Grid grid) {
  void write(ViewSettings view) {
    lines.header("[view]");
    lines.word("layer", view.layer());
    view.beside().ifPresent(layer -> lines.word("beside", layer));
    lines.word("overlay", view.overlay());
    lines.flag("difference", view.difference());
    if (grid.dimension() == 3 || !view.view3d().equals(View3d.USUAL)) {
      lines.number(ViewKey.SLICE, view.view3d().slice());
      lines.number(ViewKey.AZIMUTH, view.view3d().azimuth());
      lines.number(ViewKey.ELEVATION, view.view3d().elevation());
    }
    lines.word("colormap", view.palette());
    lines.key("reverse", Boolean.toString(view.reverse()));
    if (view.range() instanceof ColorRange.Fixed range) {
      lines.key("range", TomlLines.list(Stream.of(range.low(), range.high()).map(Decimal::exact)));
    } else if (view.range() instanceof ColorRange.Fitted range) {
      lines.word("range", range);
    }
    view.picks()
        .grain()
        .ifPresent(
            grain -> {
              lines.key("follow", lines.point(grain.place()));
              lines.number(ViewKey.FOLLOW_AT, grain.time());
            });
    view.picks().circuit().ifPresent(place -> lines.key("circuit", lines.point(place)));
    lines.key(
        "speed",
        Double.isInfinite(view.speed()) ? TomlLines.quoted("max") : Decimal.exact(view.speed()));
  }

  void write(Shot shot, Scenario scenario) {
    lines.header("[[shot]]");
    lines.number(Quantity.AT, shot.at());
    lines.number(
        shot.seconds() > 0 ? ViewKey.SHOT_SECONDS : Quantity.OVER,
        Math.max(shot.seconds(), shot.over()));
    ShotView view = shot.view();
    shot.parts().stream()
        .sorted()
        .forEach(
            part ->
                lines.key(
                    Spelling.of(part),
                    switch (part) {
                      case ZOOM -> Decimal.exact(view.zoom());
                      case CENTER -> lines.point(view.center());
                      case LAYER -> TomlLines.quoted(Spelling.of(view.layer()));
                      case BESIDE ->
                          TomlLines.quoted(view.beside().map(Spelling::of).orElse("none"));
                      case OVERLAY -> TomlLines.quoted(Spelling.of(view.overlay()));
                      case CHART -> namesOf(view.charts(), scenario);
                    }));
  }

  /** The usual choices are left out, so that a lesson that was never filmed has no such section. */
  void write(MovieChoices movie, Scenario scenario) {
    if (movie.equals(MovieChoices.USUAL)) {
      return;
    }
    lines.header("[movie]");
    movie.title().ifPresent(title -> lines.key("title", TomlLines.quoted(title)));
    Stream.of(SlidePart.values())
        .filter(part -> part != SlidePart.LABELS)
        .forEach(part -> lines.flag(part.key(), part.isUsual() != movie.parts().contains(part)));
    lines.key("chart", namesOf(movie.charts(), scenario));
    lines.flag("light", movie.light());
    lines.number(ViewKey.MOVIE_ZOOM, movie.zoom());
    movie.center().ifPresent(center -> lines.key("center", lines.point(center)));
    lines.key("size", TomlLines.quoted(movie.size().toString()));
    MovieChoices.Timing timing = movie.timing();
    lines.number(ViewKey.FPS, timing.fps());
    lines.number(ViewKey.DURATION, timing.duration());
    lines.number(ViewKey.MOVIE_HOLD, timing.hold());
    lines.key("from", Decimal.exact(timing.from()));
    timing.to().ifPresent(to -> lines.key("to", Decimal.exact(to)));
    lines.flag("log_time", timing.logarithmic());
  }

  /** A chart that another start has made meaningless would keep the file from opening. */
  private static String namesOf(List<Series> charts, Scenario scenario) {
    return TomlLines.list(
        charts.stream()
            .filter(series -> series.suits(scenario))
            .map(Spelling::of)
            .map(TomlLines::quoted));
  }
}
