package pfclab.storage;

import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;
import pfclab.scenario.Point;
import pfclab.scenario.Quantity;
import pfclab.scenario.Region;
import pfclab.text.Decimal;

/** The keys that give the shape and the place of a patch or a zone. */
final class RegionKeys {
  private final Key<Region.Shape> shape;
  final Key<Point> center;
  private final Key<List<Double>> size;
  final Key<List<Point>> path;

  <T> RegionKeys(Form<T> form, Function<T, Region> region, Predicate<T> needsCenter) {
    shape =
        form.key("shape", ValueType.choice(Region.Shape.values()), region.andThen(Region::shape));
    center = form.key("center", ValueType.POINT, region.andThen(Region::center), needsCenter);
    size =
        form.key(
            Quantity.PATCH_SIZE.key(),
            ValueType.plain(
                entry -> entry.numbers(Quantity.PATCH_SIZE),
                widths ->
                    widths.size() == 1 ? Decimal.exact(widths.get(0)) : TomlLines.numbers(widths)),
            region.andThen(Region::size));
    path =
        form.key(
            "path",
            ValueType.POINT.inAList().orElse(List.of()),
            region.andThen(Region::path),
            whole -> !region.apply(whole).path().isEmpty());
  }

  Region read(Values values) {
    List<Double> widths =
        values
            .find(size)
            .orElseGet(
                () -> List.of(values.section().defaultOf(Quantity.PATCH_SIZE).orElseThrow()));
    Region.Shape implied =
        values.has(path)
            ? Region.Shape.STROKE
            : widths.size() > 1 ? Region.Shape.RECTANGLE : Region.Shape.DISK;
    Region.Shape chosen = values.find(shape).orElse(implied);
    if (chosen == Region.Shape.STROKE) {
      values.section().require(path.name(), "a list of points, such as [[10, 20], [40, 25]]");
    }
    List<Point> corners = values.get(path);
    Point middle = corners.isEmpty() ? Point.middleOf(values.grid()) : corners.get(0);
    return new Region(chosen, values.find(center).orElse(middle), widths, corners);
  }
}
