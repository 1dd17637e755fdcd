package pfclab.render.field;

import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import pfclab.analysis.Analyser;
import pfclab.document.ColorRange;
import pfclab.document.Document;
import pfclab.document.ViewSettings;
import pfclab.render.Colormap;
import pfclab.render.Viewport;
import pfclab.render.space.SpacePicture;
import pfclab.scenario.Point;
import pfclab.scenario.Variant;
import pfclab.simulation.Snapshot;
import pfclab.text.Spelling;
import pfclab.text.Typeset;

/**
 * Draws a snapshot's pictures: each compared run or its difference from the first, or else one or
 * two layers.
 */
public final class RunsRenderer {
  /** Differences go on a signed logarithmic scale, from a millionth to 1. It never has to move. */
  private static final int DECADES = 6;

  static final Legend.Bar DIFFERENCES =
      new Legend.Bar("Δφ", Colormap.diverging(), new ColorRange.Fixed(-DECADES, DECADES), "");

  private static final double SMALLEST = Math.pow(10, -DECADES);

  private final List<FrameRenderer> renderers;
  private final FrameRenderer beside;
  private final Resampler resampler = new Resampler();

  private final boolean onWhite;

  public RunsRenderer(boolean onWhite) {
    this.onWhite = onWhite;
    Analyser ofTheFirst = new Analyser();
    renderers =
        IntStream.rangeClosed(0, Variant.MOST)
            .mapToObj(run -> new FrameRenderer(run == 0 ? ofTheFirst : new Analyser(), onWhite))
            .toList();
    beside = new FrameRenderer(ofTheFirst, onWhite);
  }

  public boolean isOnWhite() {
    return onWhite;
  }

  /** Fills {@code pixels} for one of {@link ViewSettings#panes}, and returns its legend. */
  public Legend render(
      Snapshot first,
      int run,
      ViewSettings view,
      SpaceTime past,
      Viewport undeformed,
      int[] pixels) {
    Viewport viewport = viewportOf(first, run, undeformed);
    Legend legend =
        paint(
            first,
            run,
            view.withDifference(view.difference() && first.runs().size() > 1),
            past,
            viewport,
            pixels);
    if (view.layer().isAMap()) {
      BoxOutline.paint(runOf(first, run), viewport, onWhite, pixels);
    }
    return legend;
  }

  /** Returns the view with one range of colours that spans every compared run. */
  public ViewSettings sharedByTheRuns(Snapshot first, ViewSettings view) {
    List<Snapshot> runs = first.runs();
    return runs.size() == 1
        ? view
        : view.withRange(
            IntStream.range(0, runs.size())
                .mapToObj(run -> renderers.get(run).rangeOf(runs.get(run), view))
                .reduce(ColorRange.Fixed::union)
                .orElseThrow());
  }

  /** The run that a pane shows. */
  public static Snapshot runOf(Snapshot first, int pane) {
    return pane < first.runs().size() ? first.runs().get(pane) : first;
  }

  /** What a pane shows of its run's deformed box. */
  public static Viewport viewportOf(Snapshot first, int pane, Viewport undeformed) {
    return undeformed.of(runOf(first, pane), Viewport.roomFor(first));
  }

  private Legend paint(
      Snapshot first, int run, ViewSettings view, SpaceTime past, Viewport viewport, int[] pixels) {
    if (run >= first.runs().size()) {
      return beside.render(first, view, past, viewport, pixels);
    }
    Snapshot own = first.runs().get(run);
    if (run == 0 || !view.difference()) {
      return renderers
          .get(run)
          .render(own, view, run == 0 ? past : SpaceTime.NONE, viewport, pixels);
    }
    double[] ours = own.plane(view.view3d().slice());
    double[] theirs = first.plane(view.view3d().slice());
    resampler.resample(
        own.box(),
        IntStream.range(0, ours.length).mapToDouble(cell -> ours[cell] - theirs[cell]).toArray(),
        new ColorRange.Fixed(0, 1),
        viewport,
        (row, line) -> {
          for (int column = 0; column < line.length; column++) {
            double decades =
                Math.copySign(Math.log10(1 + Math.abs(line[column]) / SMALLEST), line[column]);
            pixels[row * line.length + column] =
                DIFFERENCES.colors().argb((float) (0.5 + decades / (2 * DECADES)));
          }
        });
    return Legend.of(DIFFERENCES);
  }

  /** What the last picture of a run shows at a place, in words. */
  public String readingAt(Snapshot first, ViewSettings view, Probe probe) {
    Point place = probe.place();
    if (probe.run() >= first.runs().size()) {
      return beside.readingAt(probe);
    }
    ToDoubleFunction<Snapshot> density = run -> run.valueAt(place.x(), place.y(), place.z());
    return probe.run() == 0 || !view.difference()
        ? renderers.get(probe.run()).readingAt(probe)
        : "Δφ "
            + Typeset.number(
                density.applyAsDouble(first.runs().get(probe.run())) - density.applyAsDouble(first),
                3);
  }

  /** Returns what the last picture of a pane holds, if it was one of spheres. */
  public Optional<SpacePicture> spheresOf(Snapshot first, int pane, ViewSettings view) {
    if (pane >= first.runs().size()) {
      return beside.spheres();
    }
    return pane == 0 || !view.difference() ? renderers.get(pane).spheres() : Optional.empty();
  }

  public static boolean hasDetails(Document document, ViewSettings view) {
    return view.difference() || document.comparesStepping();
  }

  /**
   * How far a run is from the first, or what it has cost where that is the point. It may be empty.
   */
  public static String detailOf(Snapshot first, int run, ViewSettings view, Document document) {
    Snapshot own = first.runs().get(run);
    if (run > 0 && view.difference()) {
      return "differs by up to "
          + Typeset.number(
              IntStream.range(0, own.values().length)
                  .mapToDouble(cell -> Math.abs(own.values()[cell] - first.values()[cell]))
                  .max()
                  .orElseThrow(),
              2);
    }
    return document.comparesStepping()
        ? Spelling.counted(own.cost().steps(), "step")
            + ", "
            + Spelling.counted(own.cost().transforms(), "FFT")
        : "";
  }
}
