package pfclab.render.field;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.DoubleStream;
import pfclab.render.Scale;

/**
 * A landmark's name beside a colour bar. Places are fractions of the way up the bar.
 *
 * @param at where the landmark's colour is. A value beyond an end has the colour of that end
 * @param labelAt where the name stands, clear of the ends' numbers and of other names
 */
record BarWord(String name, double at, double labelAt) {
  /**
   * Places the names at least {@code pitch} apart. There are none if the bar is too short, or if
   * two landmarks have the same colour. One that lies over half the bar beyond an end is left out:
   * the ripples that fill so narrow a range are no atoms.
   */
  static List<BarWord> placed(List<Legend.Landmark> landmarks, Scale scale, double pitch) {
    List<Legend.Landmark> rising =
        landmarks.stream()
            .filter(each -> Math.abs(scale.fractionOf(each.value()) - 0.5) < 1)
            .sorted(Comparator.comparingDouble(Legend.Landmark::value))
            .toList();
    double[] places =
        rising.stream()
            .mapToDouble(each -> Math.max(0, Math.min(1, scale.fractionOf(each.value()))))
            .toArray();
    int count = places.length;
    if (pitch <= 0
        || (count + 1) * pitch > 1
        || DoubleStream.of(places).distinct().count() < count) {
      return List.of();
    }
    List<BarWord> words = new ArrayList<>();
    double below = 0;
    for (int i = 0; i < count; i++) {
      below = Math.min(Math.max(places[i], below + pitch), 1 - (count - i) * pitch);
      words.add(new BarWord(rising.get(i).name(), places[i], below));
    }
    return words;
  }

  boolean crowds(double place, double pitch) {
    return Math.abs(place - labelAt) < pitch;
  }
}
