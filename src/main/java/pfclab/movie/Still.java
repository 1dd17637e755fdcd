package pfclab.movie;

import java.awt.Rectangle;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import pfclab.analysis.Series;
import pfclab.document.Caption;
import pfclab.document.Document;
import pfclab.render.image.Png;
import pfclab.render.image.Provenance;
import pfclab.render.image.Svg;
import pfclab.render.slide.ChartSheet;
import pfclab.render.slide.Layout;
import pfclab.render.slide.SlideContent;
import pfclab.render.slide.SlideRenderer;
import pfclab.render.slide.Strip;
import pfclab.render.slide.TimeSpan;
import pfclab.render.slide.Title;
import pfclab.replay.ProgressMonitor;
import pfclab.replay.ReplaySampler;
import pfclab.replay.ReplaySource;
import pfclab.scenario.InvalidValueException;
import pfclab.simulation.MemoryBudget;
import pfclab.simulation.Snapshot;
import pfclab.spectral.Grid;
import pfclab.storage.files.StagedFile;
import pfclab.text.Decimal;

/** A picture of a run: the field at one time, a strip of several, or the charts up to a time. */
public final class Still implements Export {
  /** What is drawn, and as which kind of file. */
  public enum Kind {
    FIELD,
    CHARTS,
    CHARTS_SVG;

    public static Kind of(Path target, boolean chartsOnly) {
      return switch (Exports.extensionOf(target)) {
        case ".png" -> chartsOnly ? CHARTS : FIELD;
        case ".svg" -> CHARTS_SVG;
        default ->
            throw new InvalidValueException(
                "out",
                target.toString(),
                "must end in .png, in .svg for the charts alone, in .npy for the numbers of a layer, or in .xyz for the atoms");
      };
    }
  }

  private final Kind kind;
  private final Layout layout;
  private final double[] times;
  private final TimeSpan span;
  private final boolean trimmed;

  /** With {@code trimmed}, a strip loses the empty ground above and below it. */
  public Still(Kind kind, Layout layout, List<Double> times, boolean logTime, boolean trimmed) {
    this.kind = kind;
    this.trimmed = trimmed;
    this.layout =
        kind != Kind.FIELD && layout.charts().isEmpty() ? layout.withCharts(Series.USUAL) : layout;
    this.times = times.stream().mapToDouble(time -> time + 0.0).sorted().distinct().toArray();
    int most = kind == Kind.FIELD ? Strip.MOST_PANELS : 1;
    if (this.times.length == 0 || this.times.length > most || !(this.times[0] >= 0)) {
      throw new InvalidValueException(
          "at",
          times.stream().map(Decimal::exact).collect(Collectors.joining(",")),
          most == 1
              ? "must be one time, 0 or later, for the charts alone"
              : "must be from 1 to " + most + " times, each 0 or later");
    }
    double last = this.times[this.times.length - 1];
    span = new TimeSpan(last, last, logTime);
  }

  @Override
  public List<Double> anchors() {
    return DoubleStream.of(times).boxed().toList();
  }

  @Override
  public List<String> notes(Document document) {
    List<String> notes = new ArrayList<>();
    if (kind != Kind.CHARTS_SVG) {
      notes.addAll(Title.missingLetters(layout.title(), captionsOf(document)));
    }
    if (isAStrip() && !document.variants().isEmpty()) {
      notes.add("A strip pictures only the first of the compared runs.");
    }
    return notes;
  }

  private boolean isAStrip() {
    return times.length > 1;
  }

  /** Only one slide is sure to show captions and the names of runs. Strips and charts are not. */
  private boolean isOneSlide() {
    return kind == Kind.FIELD && times.length == 1;
  }

  private List<Caption> captionsOf(Document document) {
    return isOneSlide() ? layout.lessonOf(document).captionsAt(DoubleStream.of(times)) : List.of();
  }

  @Override
  public void checkMemory(MemoryBudget budget, Grid grid) {
    Exports.checkMemory(layout.size(), kind == Kind.CHARTS_SVG ? 0 : 2, budget, grid);
  }

  @Override
  public void prepare(Path target) throws IOException {
    Exports.checkWritable(target);
  }

  /** The same picture at the size of a preview. */
  public Still fittedInto(double width, double height) {
    return new Still(
        kind,
        layout.withSize(layout.size().fittedInto(width, height)),
        anchors(),
        span.logarithmic(),
        trimmed);
  }

  public BufferedImage render(ReplaySource replay, ProgressMonitor monitor) {
    boolean alone = isAStrip() && layout.charts().isEmpty();
    ReplaySampler sampler = new ReplaySampler(alone ? replay.alone() : replay, monitor);
    SlideContent content =
        new RunSurvey(sampler, span)
            .contentFor(times, List.of(layout.trackOf(replay.document()).first()));
    if (kind != Kind.FIELD) {
      return new ChartSheet(layout, content).toImage();
    }
    Grid grid = replay.document().scenario().grid();
    Snapshot snapshot = new Snapshot(grid);
    IntFunction<Snapshot> snapshots =
        index -> {
          sampler.capture(times[index], span.to(), snapshot);
          return snapshot;
        };
    if (!isAStrip()) {
      return SlideRenderer.still(layout, content, snapshots.apply(0));
    }
    Strip strip = new Strip(layout, content, times);
    BufferedImage image = strip.render(snapshots);
    Rectangle used = strip.usedArea();
    return trimmed ? image.getSubimage(used.x, used.y, used.width, used.height) : image;
  }

  @Override
  public void write(ReplaySource replay, Path target, ProgressMonitor monitor) throws IOException {
    Document document = replay.document();
    TimeSpan shown = new TimeSpan(times[0], span.to(), false);
    Provenance provenance =
        isOneSlide()
            ? Provenance.of(layout.title(), captionsOf(document), document, shown)
            : Provenance.of(layout.title(), document, shown);
    if (kind == Kind.CHARTS_SVG) {
      ChartSheet sheet =
          new ChartSheet(
              layout,
              new RunSurvey(new ReplaySampler(replay, monitor), span)
                  .contentFor(times, List.of(layout.trackOf(replay.document()).first())));
      StagedFile.replace(
          target,
          output -> Svg.write(layout.size(), layout.print(), sheet::paint, provenance, output));
    } else {
      BufferedImage image = render(replay, monitor);
      StagedFile.replace(
          target,
          output -> {
            Png.write(image, provenance, layout.print(), output);
            if (monitor.isCancelled()) {
              throw new CancellationException();
            }
          });
    }
  }
}
