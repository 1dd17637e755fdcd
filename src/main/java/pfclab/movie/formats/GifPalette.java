package pfclab.movie.formats;

import java.awt.Color;
import java.awt.image.DataBuffer;
import java.awt.image.IndexColorModel;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.math3.ml.clustering.CentroidCluster;
import org.apache.commons.math3.ml.clustering.DoublePoint;
import org.apache.commons.math3.ml.clustering.KMeansPlusPlusClusterer;
import org.apache.commons.math3.ml.distance.EuclideanDistance;
import org.apache.commons.math3.random.Well19937c;
import pfclab.analysis.Series;
import pfclab.analysis.Structure;
import pfclab.document.ColorRange;
import pfclab.document.Layer;
import pfclab.document.Overlay;
import pfclab.document.ViewSettings;
import pfclab.render.ChartStyle;
import pfclab.render.Colormap;
import pfclab.render.StructureColors;
import pfclab.render.field.LayerPainter;
import pfclab.render.field.Legend;
import pfclab.render.field.Marks;
import pfclab.render.field.SpheresLayer;
import pfclab.render.field.ZoneMarks;
import pfclab.render.slide.SlideContent;
import pfclab.render.space.ColorSample;
import pfclab.scenario.Scenario;
import pfclab.spectral.Grid;

/**
 * One palette for a whole movie, made from the colour map and the colours of its labels. A colour
 * always gets the same entry, with no dithering, so nothing flickers.
 */
public final class GifPalette {
  /** The entry for a pixel that has not changed. */
  static final byte UNCHANGED = 0;

  private static final int ENTRIES = 256;
  private static final int SHADES = 8;
  private static final int MOST_SAMPLED = 6000;
  private static final int CLUSTERING_ROUNDS = 8;

  private final int[] colors = new int[ENTRIES];
  private final byte[] entryOfColor = new byte[1 << 24];
  private int used = 1;

  public GifPalette(SlideContent content, List<ViewSettings> shots, ChartStyle style) {
    Grid grid = content.document().scenario().grid();
    Map<Boolean, List<ViewSettings>> bySpheres =
        shots.stream()
            .flatMap(shot -> shot.panes(1).stream())
            .collect(Collectors.partitioningBy(view -> view.showsSpheres(grid)));
    List<ViewSettings> spheres = Objects.requireNonNull(bySpheres.get(true));
    List<ViewSettings> views = Objects.requireNonNull(bySpheres.get(false));
    boolean charts = shots.stream().anyMatch(shot -> !shot.charts().isEmpty());
    Color liquid = Marks.liquid(!style.dark());
    colors[used++] = style.ground().getRGB();
    addShades(style.ground(), style.text(), 14);
    if (charts) {
      for (Color flat : List.of(style.plotGround(), style.gridLine(), style.mutedText())) {
        colors[used++] = flat.getRGB();
      }
      for (Color curve :
          List.of(style.blue(), style.orange(), style.green(), style.red(), style.purple())) {
        addShades(style.plotGround(), curve, 6);
      }
    }
    if (views.stream().anyMatch(view -> LayerPainter.of(view.layer(), grid).hasMarks(view))) {
      colors[used++] = Marks.RIM.getRGB();
      for (Color curve : List.of(Marks.PLAIN, Marks.FIVE, Marks.SEVEN, Marks.MELTED, Marks.INK)) {
        addShades(liquid, curve, 5);
      }
    }
    if (views.stream().anyMatch(view -> view.overlay() == Overlay.HONEYCOMB)) {
      addShades(Marks.RIM, Marks.SMALL_RING, 4);
      addShades(Marks.RIM, Marks.LARGE_RING, 4);
    }
    if (views.stream().anyMatch(view -> view.layer() == Layer.STRUCTURE)
        || shots.stream().anyMatch(view -> view.charts().contains(Series.STRUCTURES))) {
      Structure.in(grid.dimension())
          .forEach(
              each ->
                  addShades(
                      liquid, StructureColors.of(each), spheres.isEmpty() ? SHADES : SHADES / 2));
    }
    if (grid.dimension() == 1) {
      ChartStyle dark = new ChartStyle(true, 1);
      colors[used++] = dark.plotGround().getRGB();
      addShades(dark.plotGround(), dark.blue(), 8);
      addShades(dark.plotGround(), dark.mutedText(), 8);
    }
    content.document().scenario().timeline().zones().stream()
        .map(ZoneMarks::colorOf)
        .distinct()
        .forEach(color -> addShades(Marks.RIM, color, 6));
    if (content.view().difference()) {
      addAlong(Colormap.diverging(), (ENTRIES - used) / 4);
    }
    Map<Colormap, ViewSettings> maps = new LinkedHashMap<>();
    views.forEach(view -> maps.putIfAbsent(LayerPainter.of(view.layer(), grid).colors(view), view));
    int left = maps.size();
    if (!spheres.isEmpty()) {
      // Light and shade give spheres far more colours than a flat layer has.
      addSpheres(
          spheres, content.document().scenario(), !style.dark(), (ENTRIES - used) * 3 / (3 + left));
    }
    for (Map.Entry<Colormap, ViewSettings> each : maps.entrySet()) {
      addLayer(
          each.getKey(),
          LayerPainter.of(each.getValue().layer(), grid),
          liquid,
          (ENTRIES - used) / left--);
    }
  }

  private void addLayer(Colormap colormap, LayerPainter layer, Color liquid, int entries) {
    int end = used + entries;
    if (!layer.takesRange()) {
      // Each hue also fades into the liquid.
      colors[used++] = liquid.getRGB();
      addShades(liquid, Marks.STRIPES, SHADES);
      int hues = (end - used) * 2 / 3 / SHADES;
      for (int hue = 0; hue < hues; hue++) {
        addShades(liquid, new Color(colormap.argb((hue + 0.5f) / hues)), SHADES);
      }
    }
    addAlong(colormap, end - used);
  }

  /**
   * Adds the colours of the legends, and those that best fit a made-up heap of the views' atoms.
   */
  private void addSpheres(List<ViewSettings> views, Scenario run, boolean onWhite, int entries) {
    int end = used + entries;
    Set<Integer> sample = new LinkedHashSet<>();
    Set<Integer> flat = new LinkedHashSet<>();
    for (ViewSettings view : views) {
      SpheresLayer layer = (SpheresLayer) LayerPainter.of(view.layer(), run.grid());
      Arrays.stream(ColorSample.of(layer.likelyInks(run, view), view, onWhite))
          .forEach(sample::add);
      Legend legend = layer.legend(view, run.grid(), new ColorRange.Fixed(0, 1));
      legend.keys().forEach(key -> flat.add(key.ink().getRGB()));
      legend
          .bar()
          .ifPresent(
              bar ->
                  IntStream.rangeClosed(0, 3 * SHADES)
                      .forEach(i -> flat.add(bar.colors().argb(i / (3f * SHADES)))));
    }
    flat.stream().limit(entries / 3).forEach(color -> colors[used++] = color);
    List<Integer> shuffled = new ArrayList<>(sample);
    Collections.shuffle(shuffled, new Random(1));
    List<DoublePoint> points =
        shuffled.stream()
            .limit(MOST_SAMPLED)
            .map(
                rgb ->
                    new DoublePoint(new int[] {channel(rgb, 16), channel(rgb, 8), channel(rgb, 0)}))
            .toList();
    for (CentroidCluster<DoublePoint> cluster :
        new KMeansPlusPlusClusterer<DoublePoint>(
                end - used, CLUSTERING_ROUNDS, new EuclideanDistance(), new Well19937c(1))
            .cluster(points)) {
      double[] mean = cluster.getCenter().getPoint();
      colors[used++] =
          new Color((int) Math.round(mean[0]), (int) Math.round(mean[1]), (int) Math.round(mean[2]))
              .getRGB();
    }
  }

  private void addAlong(Colormap colormap, int count) {
    for (int i = 0; i < count; i++) {
      colors[used++] = colormap.argb(i / (count - 1f));
    }
  }

  /** For the smoothed edges of lines and letters. */
  private void addShades(Color ground, Color curve, int shades) {
    for (int shade = 1; shade <= shades; shade++) {
      colors[used++] = Colormap.mix(ground.getRGB(), curve.getRGB(), shade / (double) shades);
    }
  }

  IndexColorModel model() {
    return new IndexColorModel(8, ENTRIES, colors, 0, false, UNCHANGED, DataBuffer.TYPE_BYTE);
  }

  byte entryOf(int argb) {
    int rgb = argb & 0xFFFFFF;
    if (entryOfColor[rgb] == UNCHANGED) {
      entryOfColor[rgb] = nearest(rgb);
    }
    return entryOfColor[rgb];
  }

  private byte nearest(int rgb) {
    int best = 1;
    for (int entry = 2; entry < ENTRIES; entry++) {
      best = distance(rgb, colors[entry]) < distance(rgb, colors[best]) ? entry : best;
    }
    return (byte) best;
  }

  private static int distance(int a, int b) {
    int sum = 0;
    for (int shift = 0; shift < 24; shift += 8) {
      int difference = channel(a, shift) - channel(b, shift);
      sum += difference * difference;
    }
    return sum;
  }

  private static int channel(int rgb, int shift) {
    return (rgb >> shift) & 0xFF;
  }
}
