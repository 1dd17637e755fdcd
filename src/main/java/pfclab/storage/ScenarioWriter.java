package pfclab.storage;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Optional;
import java.util.zip.CRC32;
import java.util.zip.CheckedOutputStream;
import pfclab.document.Document;
import pfclab.scenario.Scenario;
import pfclab.spectral.Field;
import pfclab.storage.fields.Npy;
import pfclab.storage.files.StagedFile;

/** Writes a document as a scenario file that gives the same run. */
public final class ScenarioWriter {
  private ScenarioWriter() {}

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

  /** Every number is written out, so that no later change of a default can alter the run. */
  public static String toText(Document document, String fieldName) {
    Scenario scenario = document.scenario();
    StringBuilder text = new StringBuilder(ScenarioKeys.TOP.write(document, scenario));
    StartSections.Start start = new StartSections.Start(scenario, fieldName);
    StartSections.FORMS.forEach(form -> text.append(form.write(start, scenario)));
    text.append(new EditSections(scenario).write());
    text.append(LessonSection.FORM.write(document.lesson().setup(), scenario));
    document
        .lesson()
        .captions()
        .forEach(each -> text.append(CaptionSection.FORM.write(each, scenario)));
    text.append(VariantSection.write(document.comparison(), scenario));
    document.lesson().shots().forEach(each -> text.append(ShotSection.FORM.write(each, scenario)));
    text.append(ViewSection.FORM.write(document.view(), scenario));
    if (MovieSection.isNeededBy(document)) {
      text.append(MovieSection.FORM.write(document, scenario));
    }
    return text.toString();
  }
}
