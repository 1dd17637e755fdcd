package pfclab.movie;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import pfclab.document.Document;
import pfclab.render.chart.PhaseChart;
import pfclab.render.image.Png;
import pfclab.render.image.Provenance;
import pfclab.render.image.Svg;
import pfclab.render.slide.ChartSheet;
import pfclab.render.slide.Layout;
import pfclab.render.slide.TimeSpan;
import pfclab.render.slide.Title;
import pfclab.replay.ProgressMonitor;
import pfclab.replay.ReplaySampler;
import pfclab.replay.ReplaySource;
import pfclab.scenario.InvalidValueException;
import pfclab.simulation.MemoryBudget;
import pfclab.spectral.Grid;
import pfclab.storage.files.StagedFile;

/**
 * A picture of the phase diagram, with a run's point at one time. The view's zoom magnifies it
 * there.
 */
public final class PhasePicture implements Export {
  private final boolean svg;
  private final Layout layout;
  private final double time;

  public PhasePicture(Still.Kind kind, Layout layout, List<Double> times, Document document) {
    if (kind == Still.Kind.FIELD || times.size() > 1) {
      throw new InvalidValueException(
          "chart", "phases", "needs --charts-only, and one time at most");
    }
    Optional<String> reason = PhaseChart.whyNot(document.scenario());
    if (reason.isPresent()) {
      throw new InvalidValueException("chart", "phases", "cannot be drawn. " + reason.get());
    }
    svg = kind == Still.Kind.CHARTS_SVG;
    this.layout = layout;
    time = times.get(0);
  }

  @Override
  public List<String> notes(Document document) {
    return svg ? List.of() : Title.missingLetters(layout.title(), List.of());
  }

  @Override
  public void checkMemory(MemoryBudget budget, Grid grid) {
    Exports.checkMemory(layout.size(), svg ? 0 : 2, budget, grid);
  }

  @Override
  public void prepare(Path target) throws IOException {
    Exports.checkWritable(target);
  }

  @Override
  public List<Double> anchors() {
    return List.of(time);
  }

  @Override
  public void write(ReplaySource replay, Path target, ProgressMonitor monitor) throws IOException {
    ReplaySampler sampler = new ReplaySampler(replay.alone(), monitor);
    sampler.seek(time, time);
    Document document = replay.document();
    PhaseChart chart = PhaseChart.of(sampler.ownFieldAt(time), document.view().camera().zoom());
    if (monitor.isCancelled()) {
      throw new CancellationException();
    }
    ChartSheet sheet = new ChartSheet(layout, chart);
    Provenance provenance = Provenance.of(layout.title(), document, TimeSpan.at(time));
    StagedFile.replace(
        target,
        output -> {
          if (svg) {
            Svg.write(layout.size(), layout.print(), sheet::paint, provenance, output);
          } else {
            Png.write(sheet.toImage(), provenance, layout.print(), output);
          }
        });
  }
}
