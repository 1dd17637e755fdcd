package pfclab.storage;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.zip.CRC32;
import java.util.zip.CheckedOutputStream;
import pfclab.document.Caption;
import pfclab.document.Document;
import pfclab.document.ViewKey;
import pfclab.scenario.Change;
import pfclab.scenario.Edit;
import pfclab.scenario.Parameter;
import pfclab.scenario.Patch;
import pfclab.scenario.Quantity;
import pfclab.scenario.Region;
import pfclab.scenario.Scenario;
import pfclab.scenario.SchemeChange;
import pfclab.scenario.Variant;
import pfclab.scenario.Zone;
import pfclab.scenario.ZoneLife;
import pfclab.spectral.Field;
import pfclab.storage.fields.Npy;
import pfclab.storage.files.StagedFile;
import pfclab.text.Decimal;

/** Writes a document as a scenario file that gives the same run. */
public final class ScenarioWriter {
  private final TomlLines lines;
  private final Scenario scenario;

  private ScenarioWriter(Scenario scenario) {
    this.scenario = scenario;
    lines = new TomlLines(scenario.grid().dimension());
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
    writer.lines.key("format", Integer.toString(ScenarioKeys.FORMAT));
    writer.lines.key("title", TomlLines.quoted(document.title()));
    writer.lines.key("notes", TomlLines.quoted(document.notes()));
    writer.writeStart(fieldName);
    for (Edit edit : document.scenario().timeline().edits()) {
      if (edit instanceof Patch patch) {
        writer.writePatch(patch);
      } else if (edit instanceof Zone zone) {
        writer.writeZone(ZoneLife.of(zone, document.scenario().timeline().edits()));
      } else if (edit instanceof Change change) {
        writer.writeChange(change);
      } else if (edit instanceof SchemeChange change) {
        writer.lines.header("[[change]]");
        writer.lines.number(Quantity.AT, change.at());
        writer.lines.word("scheme", change.scheme());
      }
    }
    document.lesson().captions().forEach(writer::writeCaption);
    document.variants().forEach(writer::writeVariant);
    ViewWriter views = new ViewWriter(writer.lines, document.scenario().grid());
    document.lesson().shots().forEach(shot -> views.write(shot, document.scenario()));
    views.write(document.view());
    views.write(document.movie(), document.scenario());
    return writer.lines.toString();
  }

  private void writeStart(String fieldName) {
    lines.header("[domain]");
    lines.key("size", TomlLines.list(scenario.grid().size().stream().map(Decimal::exact)));
    lines.key("points", scenario.grid().points().toString());
    writeSettings("model");
    writeSettings("initial");
    lines.key("random_seed", Long.toString(scenario.randomSeed()));
    if (scenario.startField().isPresent()) {
      lines.key("file", TomlLines.quoted(fieldName));
    }
    writeSettings("stepping");
    lines.word("scheme", scenario.scheme());
  }

  private void writeSettings(String section) {
    lines.header("[" + section + "]");
    Map<Parameter, Double> values = new TreeMap<>(scenario.settings().values());
    values.keySet().removeIf(parameter -> !parameter.section().equals(section));
    values.forEach(lines::number);
  }

  private void writePatch(Patch patch) {
    lines.header("[[patch]]");
    lines.key("id", Integer.toString(patch.id()));
    lines.number(Quantity.AT, patch.at());
    lines.word("kind", patch.kind());
    writeRegion(patch.region(), true);
    if (patch.kind().hasAngleIn(2) || patch.angle() != 0) {
      lines.number(Quantity.ANGLE, patch.angle());
    }
    if (patch.tilt() != 0) {
      lines.number(Quantity.TILT, patch.tilt());
    }
    patch.amplitude().ifPresent(amplitude -> lines.number(Quantity.AMPLITUDE, amplitude));
    patch.density().ifPresent(density -> lines.number(Quantity.DENSITY, density));
    // Left out, it follows a density that is added to the file later.
    if (patch.keepMass() != patch.density().isEmpty()) {
      lines.key("keep_mass", Boolean.toString(patch.keepMass()));
    }
  }

  private void writeRegion(Region region, boolean withCenter) {
    lines.word("shape", region.shape());
    if (withCenter) {
      lines.key("center", lines.point(region.center()));
    }
    lines.key(
        "size",
        region.size().size() == 1
            ? Decimal.exact(region.width(0))
            : TomlLines.list(region.size().stream().map(Decimal::exact)));
    if (!region.path().isEmpty()) {
      lines.key("path", TomlLines.list(region.path().stream().map(lines::point)));
    }
  }

  private void writeZone(ZoneLife life) {
    Zone zone = life.zone();
    lines.header("[[zone]]");
    lines.key("id", Integer.toString(zone.id()));
    lines.number(Quantity.AT, zone.at());
    if (Double.isFinite(life.until())) {
      lines.key("until", Decimal.exact(life.until()));
    }
    lines.word("kind", zone.kind());
    writeRegion(zone.region(), life.track().isEmpty() || !zone.region().path().isEmpty());
    lines.number(Quantity.STRENGTH, zone.strength());
    if (zone.drifts()) {
      lines.key("velocity", lines.point(zone.velocity()));
    }
    if (!life.track().isEmpty()) {
      lines.key(
          "track",
          TomlLines.list(
              life.track().stream()
                  .map(
                      point ->
                          "["
                              + Decimal.exact(point.time())
                              + ", "
                              + lines.point(point.place()).substring(1))));
    }
    if (zone.kind() == Zone.Kind.SUBSTRATE || zone.angle() != 0 || zone.misfit() != 0) {
      lines.number(Quantity.ANGLE, zone.angle());
      lines.number(Quantity.MISFIT, zone.misfit());
    }
  }

  private void writeChange(Change change) {
    lines.header("[[change]]");
    lines.number(Quantity.AT, change.at());
    lines.number(Quantity.OVER, change.over());
    lines.key(
        change.ofTheBox() ? Change.BOX_MEAN : change.parameter().key(),
        Decimal.exact(change.value()));
    lines.flag("continues", change.continues());
  }

  private void writeCaption(Caption caption) {
    lines.header("[[caption]]");
    lines.number(Quantity.AT, caption.at());
    if (Double.isFinite(caption.until())) {
      lines.key("until", Decimal.exact(caption.until()));
    }
    lines.key("text", TomlLines.quoted(caption.text()));
    lines.key("pause", Boolean.toString(caption.pause()));
    lines.number(ViewKey.HOLD, caption.hold());
  }

  private void writeVariant(Variant variant) {
    lines.header("[[variant]]");
    variant.scheme().ifPresent(scheme -> lines.word("scheme", scheme));
    variant.randomSeed().ifPresent(seed -> lines.key("random_seed", Long.toString(seed)));
    lines.key("adaptive", Boolean.toString(variant.adaptive()));
    new TreeMap<>(variant.settings()).forEach(lines::number);
    List<Integer> leftOut =
        scenario.timeline().patches().stream()
            .map(Patch::id)
            .filter(variant.without()::contains)
            .toList();
    if (!leftOut.isEmpty()) {
      lines.key("without", leftOut.toString());
    }
  }
}
