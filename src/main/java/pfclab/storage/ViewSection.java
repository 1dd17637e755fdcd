package pfclab.storage;

import java.util.List;
import java.util.Optional;
import pfclab.document.ColorRange;
import pfclab.document.Layer;
import pfclab.document.Overlay;
import pfclab.document.Picks;
import pfclab.document.View3d;
import pfclab.document.ViewKey;
import pfclab.document.ViewSettings;
import pfclab.scenario.Point;
import pfclab.text.Decimal;

/** The [view]: how a run is shown. A view's camera and charts are keys of the [movie]. */
final class ViewSection {
  static final Form<ViewSettings> FORM = Form.single("view");

  private static final ViewSettings USUAL = ViewSettings.DEFAULT;
  private static final Key<Layer> LAYER = FORM.key("layer", ViewTypes.LAYER, ViewSettings::layer);
  private static final Key<Optional<Layer>> BESIDE =
      FORM.key("beside", ViewTypes.BESIDE, ViewSettings::beside, view -> view.beside().isPresent());
  private static final Key<Overlay> OVERLAY =
      FORM.key("overlay", ViewTypes.OVERLAY, ViewSettings::overlay);
  private static final Key<Boolean> DIFFERENCE = FORM.flag("difference", ViewSettings::difference);
  private static final Key<Double> SLICE =
      FORM.number(ViewKey.SLICE, view -> view.view3d().slice(), ViewSection::isTurned);
  private static final Key<Double> AZIMUTH =
      FORM.number(ViewKey.AZIMUTH, view -> view.view3d().azimuth(), ViewSection::isTurned);
  private static final Key<Double> ELEVATION =
      FORM.number(ViewKey.ELEVATION, view -> view.view3d().elevation(), ViewSection::isTurned);
  private static final Key<Boolean> CUTAWAY = FORM.flag("cutaway", view -> view.view3d().cutaway());
  private static final Key<ViewSettings.Palette> COLORMAP =
      FORM.key(
          "colormap",
          ValueType.choice(ViewSettings.Palette.values()).orElse(USUAL.palette()),
          ViewSettings::palette);
  private static final Key<Boolean> REVERSE = FORM.flag("reverse", ViewSettings::reverse);
  private static final Key<ColorRange> RANGE =
      FORM.key(
          "range",
          ValueType.plain(ViewSection::readRange, ViewSection::writeRange).orElse(USUAL.range()),
          ViewSettings::range);
  private static final Key<Point> FOLLOW =
      FORM.optional(
          "follow", ValueType.POINT, view -> view.picks().grain().map(Picks.Grain::place));
  private static final Key<Double> FOLLOW_AT =
      FORM.optional(
          ViewKey.FOLLOW_AT.key(),
          ValueType.number(ViewKey.FOLLOW_AT),
          view -> view.picks().grain().map(Picks.Grain::time));
  private static final Key<Point> CIRCUIT =
      FORM.optional("circuit", ValueType.POINT, view -> view.picks().circuit());
  private static final Key<Point> ATOM =
      FORM.optional("atom", ValueType.POINT, view -> view.picks().atom());
  private static final Key<Double> SPEED =
      FORM.key(
          ViewKey.SPEED.key(),
          new ValueType<>(
              (entry, grid) ->
                  entry.is("max") ? Double.POSITIVE_INFINITY : entry.number(ViewKey.SPEED),
              (speed, scenario) ->
                  speed.isInfinite() ? TomlLines.quoted("max") : Decimal.exact(speed),
              section -> section.defaultOf(ViewKey.SPEED)),
          ViewSettings::speed);

  private ViewSection() {}

  static ViewSettings read(Values values) {
    return new ViewSettings(
        values.get(LAYER),
        values.get(BESIDE),
        values.get(OVERLAY),
        values.get(DIFFERENCE),
        new View3d(values.get(SLICE), values.get(AZIMUTH), values.get(ELEVATION), 0)
            .withCutaway(values.get(CUTAWAY)),
        values.get(COLORMAP),
        values.get(REVERSE),
        values.get(RANGE),
        values.get(SPEED),
        new Picks(
            values.find(FOLLOW).map(place -> new Picks.Grain(values.get(FOLLOW_AT), place)),
            values.find(CIRCUIT),
            values.find(ATOM)),
        USUAL.camera(),
        USUAL.charts());
  }

  private static boolean isTurned(ViewSettings view) {
    return !view.view3d().equals(View3d.USUAL);
  }

  private static ColorRange readRange(Entry entry) {
    if (entry.isWord()) {
      return entry.choice(ColorRange.Fitted.values());
    }
    List<Double> ends = entry.numbers();
    if (ends.size() != 2) {
      throw entry.wrongLength("must be two numbers, such as [-0.5, 0.7]");
    }
    return entry.locatingErrors(() -> new ColorRange.Fixed(ends.get(0), ends.get(1)));
  }

  private static String writeRange(ColorRange range) {
    return range instanceof ColorRange.Fixed fixed
        ? TomlLines.numbers(List.of(fixed.low(), fixed.high()))
        : TomlLines.word((ColorRange.Fitted) range);
  }
}
