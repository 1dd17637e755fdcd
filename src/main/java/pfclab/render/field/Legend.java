package pfclab.render.field;

import java.awt.Graphics2D;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import pfclab.document.ColorRange;
import pfclab.document.ViewSettings;
import pfclab.model.Lattice;
import pfclab.render.ChartStyle;
import pfclab.render.Colormap;

/**
 * The column beside a picture that says what its colours and marks mean.
 *
 * @param landmarks the values that are named in words on the bar
 * @param keys an entry for each thing that the picture could show
 * @param present the things that it does show
 * @param difference whether a second bar gives the colours of compared runs' differences
 * @param lattices those that the picture holds, which decide how its angles and defects are worded
 */
public record Legend(
    Optional<Bar> bar,
    List<Landmark> landmarks,
    List<LegendKey> keys,
    Set<LegendKey> present,
    boolean difference,
    Set<Lattice> lattices) {
  /** The width that a legend needs, in text sizes. */
  public static final double WIDTH_IN_EMS = 4.4;

  /** Compared runs share a landmark if their values differ by less than this share of the bar. */
  private static final double AGREEMENT = 0.15;

  /** A colour bar. The unit follows each of its numbers. */
  public record Bar(String heading, Colormap colors, ColorRange.Fixed range, String unit) {}

  /** A value that has a name, such as the density of the liquid. */
  public record Landmark(String name, double value) {}

  /** Returns a legend that is only a colour bar. */
  public static Legend of(Bar bar) {
    return new Legend(Optional.of(bar), List.of(), List.of(), Set.of(), false, Set.of());
  }

  static Legend of(Bar bar, List<LegendKey> keys, ViewSettings view) {
    return new Legend(Optional.of(bar), List.of(), keys, Set.of(), view.difference(), Set.of());
  }

  static Legend ofKeys(List<LegendKey> keys, ViewSettings view) {
    return new Legend(Optional.empty(), List.of(), keys, Set.of(), view.difference(), Set.of());
  }

  /** Returns the values at the two ends of the colours. */
  public ColorRange.Fixed range() {
    return bar.map(Bar::range).orElse(LatticeLayer.ANGLES);
  }

  Legend finding(Set<LegendKey> found) {
    return new Legend(
        bar,
        landmarks,
        keys,
        Stream.concat(present.stream(), found.stream()).collect(Collectors.toUnmodifiableSet()),
        difference,
        lattices);
  }

  /** Returns this legend, for a picture that holds these lattices too. */
  public Legend holding(Set<Lattice> more) {
    Set<Lattice> all =
        Stream.concat(lattices.stream(), more.stream()).collect(Collectors.toUnmodifiableSet());
    return new Legend(
        bar.map(own -> AngleBar.isOne(own) ? AngleBar.of(own.colors(), all) : own),
        landmarks,
        keys,
        present,
        difference,
        all);
  }

  Legend marking(List<Landmark> named) {
    return new Legend(bar, named, keys, present, difference, lattices);
  }

  /** Returns this legend, made true of a compared run's picture too. */
  public Legend sharedWith(Legend other) {
    double tolerance = AGREEMENT * (range().high() - range().low());
    Predicate<Landmark> disputed =
        own ->
            other.landmarks.stream()
                .anyMatch(
                    theirs ->
                        theirs.name().equals(own.name())
                            && Math.abs(theirs.value() - own.value()) > tolerance);
    return holding(other.lattices)
        .finding(other.present)
        .marking(landmarks.stream().filter(disputed.negate()).toList());
  }

  /** Returns this legend without the keys of marks that a neighbouring one already explains. */
  public Legend withoutMarksOf(Legend other) {
    return new Legend(
        bar,
        landmarks,
        keys.stream()
            .filter(key -> key.swatch() == LegendKey.Swatch.SQUARE || !other.keys.contains(key))
            .toList(),
        present,
        difference,
        lattices);
  }

  /** Paints the legend with every key, downwards from the origin. */
  public void paint(Graphics2D graphics, double height, ChartStyle style) {
    new LegendPainter(graphics, style).paint(this, worded(keys), height);
  }

  /**
   * Paints the legend with no key for a thing that is absent. The bar keeps its length, and
   * fleeting things come last, so that little moves as they come and go.
   */
  public void paintForAudience(Graphics2D graphics, double height, ChartStyle style) {
    new LegendPainter(graphics, style).paint(this, worded(keysForAudience()), height);
  }

  /** Returns some keys as they read for the picture's lattices. */
  List<LegendKey> worded(List<LegendKey> some) {
    return some.stream().flatMap(key -> key.among(lattices).stream()).toList();
  }

  List<LegendKey> keysForAudience() {
    return keys.stream()
        .filter(present::contains)
        .sorted(Comparator.comparing(LegendKey::isFleeting))
        .toList();
  }
}
