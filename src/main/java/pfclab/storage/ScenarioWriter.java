package pfclab.storage;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.CRC32;
import java.util.zip.CheckedOutputStream;
import org.tomlj.Toml;
import pfclab.document.Caption;
import pfclab.document.ColorRange;
import pfclab.document.Document;
import pfclab.document.View3d;
import pfclab.document.ViewKey;
import pfclab.document.ViewSettings;
import pfclab.scenario.Change;
import pfclab.scenario.Edit;
import pfclab.scenario.NumberKey;
import pfclab.scenario.Parameter;
import pfclab.scenario.Patch;
import pfclab.scenario.Point;
import pfclab.scenario.Quantity;
import pfclab.scenario.Region;
import pfclab.scenario.Scenario;
import pfclab.scenario.SchemeChange;
import pfclab.scenario.Variant;
import pfclab.spectral.Field;
import pfclab.storage.fields.Npy;
import pfclab.storage.files.StagedFile;
import pfclab.text.Decimal;
import pfclab.text.Spelling;

/** Writes a document as a scenario file that gives the same run. */
public final class ScenarioWriter {
  private final StringBuilder text = new StringBuilder();
  private final Scenario scenario;

  private ScenarioWriter(Scenario scenario) {
    this.scenario = scenario;
  }

  /** A starting field goes beside the file, named by its content so that it replaces no other. */
  public static void save(Document document, Path file) throws IOException {
    String fieldName = fieldName(document);
    Optional<Field> field = document.scenario().startField();
    if (field.isPresent()) {
      StagedFile.replace(file.resolveSibling(fieldName), output -> Npy.write(field.get(), output));
    }
    StagedFile.replace(file, StagedFile.Content.utf8(toText(document, fieldName)));
  }

  /** The name of the starting field's file, or nothing if the start is uniform. */
  public static String fieldName(Document document) throws IOException {
    Optional<Field> field = document.scenario().startField();
    if (field.isEmpty()) {
      return "";
    }
    CheckedOutputStream checksum =
        new CheckedOutputStream(OutputStream.nullOutputStream(), new CRC32());
    Npy.write(field.get(), checksum);
    return String.format(Locale.ROOT, "initial-%08x.npy", checksum.getChecksum().getValue());
  }

  /** Every value is written out, so that no later change of a default can alter the run. */
  public static String toText(Document document, String fieldName) {
    ScenarioWriter writer = new ScenarioWriter(document.scenario());
    writer.key("format", Integer.toString(ScenarioKeys.FORMAT));
    writer.key("title", quoted(document.title()));
    writer.key("notes", quoted(document.notes()));
    writer.writeStart(fieldName);
    for (Edit edit : document.scenario().timeline().edits()) {
      if (edit instanceof Patch patch) {
        writer.writePatch(patch);
      } else if (edit instanceof Change change) {
        writer.writeChange(change);
      } else if (edit instanceof SchemeChange change) {
        writer.header("[[change]]");
        writer.number(Quantity.AT, change.at());
        writer.word("scheme", change.scheme());
      }
    }
    document.lesson().captions().forEach(writer::writeCaption);
    document.variants().forEach(writer::writeVariant);
    writer.writeView(document.view());
    return writer.text.toString();
  }

  /** Letters such as ε stay as they are, so that the file is easy to edit. */
  static String quoted(String value) {
    return value
        .codePoints()
        .mapToObj(Character::toString)
        .map(
            letter ->
                letter.matches("[\\p{L}\\p{N}°±×²³–—−→]")
                    ? letter
                    : Toml.tomlEscape(letter).toString())
        .collect(Collectors.joining("", "\"", "\""));
  }

  private void writeStart(String fieldName) {
    header("[domain]");
    key("size", list(scenario.grid().size().stream().map(Decimal::exact)));
    key("points", scenario.grid().points().toString());
    writeSettings("model");
    writeSettings("initial");
    key("random_seed", Long.toString(scenario.randomSeed()));
    if (scenario.startField().isPresent()) {
      key("file", quoted(fieldName));
    }
    writeSettings("stepping");
    word("scheme", scenario.scheme());
  }

  private void writeSettings(String section) {
    header("[" + section + "]");
    Map<Parameter, Double> values = new TreeMap<>(scenario.settings().values());
    // Without a needless error = 0, the first release can still read the file.
    values.remove(Parameter.ERROR, 0.0);
    values.keySet().removeIf(parameter -> !parameter.section().equals(section));
    values.forEach(this::number);
  }

  private void writePatch(Patch patch) {
    Region region = patch.region();
    header("[[patch]]");
    key("id", Integer.toString(patch.id()));
    number(Quantity.AT, patch.at());
    word("kind", patch.kind());
    word("shape", region.shape());
    key("center", point(region.center()));
    key(
        "size",
        region.size().size() == 1
            ? Decimal.exact(region.width(0))
            : list(region.size().stream().map(Decimal::exact)));
    if (!region.path().isEmpty()) {
      key("path", list(region.path().stream().map(this::point)));
    }
    if (patch.kind().hasLattice() || patch.angle() != 0) {
      number(Quantity.ANGLE, patch.angle());
    }
    if (patch.tilt() != 0) {
      number(Quantity.TILT, patch.tilt());
    }
    patch.amplitude().ifPresent(amplitude -> number(Quantity.AMPLITUDE, amplitude));
    key("keep_mass", Boolean.toString(patch.keepMass()));
  }

  private void writeChange(Change change) {
    header("[[change]]");
    number(Quantity.AT, change.at());
    number(Quantity.OVER, change.over());
    number(change.parameter(), change.value());
  }

  private void writeCaption(Caption caption) {
    header("[[caption]]");
    number(Quantity.AT, caption.at());
    if (Double.isFinite(caption.until())) {
      key("until", Decimal.exact(caption.until()));
    }
    key("text", quoted(caption.text()));
    key("pause", Boolean.toString(caption.pause()));
    number(ViewKey.HOLD, caption.hold());
  }

  private void writeVariant(Variant variant) {
    header("[[variant]]");
    variant.scheme().ifPresent(scheme -> word("scheme", scheme));
    variant.randomSeed().ifPresent(seed -> key("random_seed", Long.toString(seed)));
    key("adaptive", Boolean.toString(variant.adaptive()));
    new TreeMap<>(variant.settings()).forEach(this::number);
  }

  private void writeView(ViewSettings view) {
    header("[view]");
    word("layer", view.layer());
    word("overlay", view.overlay());
    if (view.difference()) {
      key("difference", "true");
    }
    if (scenario.grid().dimension() == 3 || !view.view3d().equals(View3d.USUAL)) {
      number(ViewKey.SLICE, view.view3d().slice());
      number(ViewKey.AZIMUTH, view.view3d().azimuth());
      number(ViewKey.ELEVATION, view.view3d().elevation());
    }
    word("colormap", view.palette());
    key("reverse", Boolean.toString(view.reverse()));
    if (view.range() instanceof ColorRange.Fixed range) {
      key("range", list(Stream.of(range.low(), range.high()).map(Decimal::exact)));
    } else if (view.range() instanceof ColorRange.Fitted range) {
      word("range", range);
    }
    view.picks()
        .grain()
        .ifPresent(
            grain -> {
              key("follow", point(grain.place()));
              number(ViewKey.FOLLOW_AT, grain.time());
            });
    view.picks().circuit().ifPresent(place -> key("circuit", point(place)));
    key("speed", Double.isInfinite(view.speed()) ? quoted("max") : Decimal.exact(view.speed()));
  }

  private String point(Point point) {
    return list(
        IntStream.range(0, scenario.grid().dimension())
            .mapToObj(axis -> Decimal.exact(point.along(axis))));
  }

  private static String list(Stream<String> items) {
    return items.collect(Collectors.joining(", ", "[", "]"));
  }

  private void header(String header) {
    text.append('\n').append(header).append('\n');
  }

  private void number(NumberKey key, double value) {
    key(key.key(), Decimal.exact(value));
  }

  private void word(String key, Enum<?> value) {
    key(key, quoted(Spelling.of(value)));
  }

  private void key(String key, String value) {
    text.append(key).append(" = ").append(value).append('\n');
  }
}
