package pfclab.storage;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import pfclab.document.Comparison;
import pfclab.document.Document;
import pfclab.document.ViewKey;
import pfclab.scenario.NumberKey;
import pfclab.scenario.Parameter;
import pfclab.scenario.Quantity;
import pfclab.storage.files.BadInputException;
import pfclab.text.Spelling;

/** The sections and keys of the scenario format. */
public final class ScenarioKeys {
  public static final List<NumberKey> NUMBERS =
      Stream.<NumberKey[]>of(Parameter.values(), Quantity.values(), ViewKey.values())
          .flatMap(Stream::of)
          .toList();

  static final int FORMAT = 2;

  /** The keys before any section. */
  static final Form<Document> TOP = Form.single("");

  static final Key<Long> FORMAT_KEY =
      TOP.key(
          "format",
          ValueType.plain(entry -> entry.integer(1, FORMAT), String::valueOf).orElse((long) FORMAT),
          document -> (long) FORMAT);
  static final Key<String> TITLE =
      TOP.key("title", ValueType.text(Document.LONGEST_TITLE).orElse(""), Document::title);
  static final Key<String> NOTES =
      TOP.key("notes", ValueType.text(Document.LONGEST_NOTES).orElse(""), Document::notes);

  static final Key<String> RUN_NAME =
      TOP.key(
          "run_name",
          ValueType.text(Comparison.LONGEST_NAME).orElse(""),
          document -> document.comparison().names().get(0),
          document -> !document.comparison().names().get(0).isEmpty());

  static final List<Form<?>> SECTIONS =
      Stream.<Form<?>>concat(
              StartSections.FORMS.stream(),
              Stream.of(
                  PatchSection.FORM,
                  ZoneSection.FORM,
                  ChangeSection.FORM,
                  LessonSection.FORM,
                  CaptionSection.FORM,
                  ShotSection.FORM,
                  VariantSection.FORM,
                  ViewSection.FORM,
                  MovieSection.FORM))
          .toList();

  private ScenarioKeys() {}

  static Optional<Form<?>> sectionNamed(String name) {
    return SECTIONS.stream().filter(form -> form.name().equals(name)).findAny();
  }

  static List<String> sectionNames() {
    return SECTIONS.stream().map(Form::name).toList();
  }

  /** Refuses a key that a section lacks, and suggests what may have been meant. */
  static void check(Form<?> section, String key, String place, String fullName) {
    List<String> known = section.keys();
    if (known.contains(key)) {
      return;
    }
    String unknown = place + ": unknown key " + fullName + ". ";
    if (key.equals("r") && known.contains("epsilon")) {
      throw new BadInputException(
          unknown + "Many papers write r for -epsilon: for r = -0.25, write epsilon = 0.25");
    }
    if (TOP.keys().contains(key)) {
      throw new BadInputException(unknown + "It belongs at the top, before any section.");
    }
    if (section.equals(TOP) && sectionNamed(key).isPresent()) {
      throw new BadInputException(
          unknown
              + "That is a section. Its keys are "
              + String.join(", ", sectionNamed(key).get().keys())
              + ".");
    }
    List<String> candidates =
        section.equals(TOP)
            ? Stream.concat(known.stream(), sectionNames().stream()).toList()
            : known;
    throw new BadInputException(
        unknown
            + SECTIONS.stream()
                .filter(other -> other.keys().contains(key))
                .findFirst()
                .map(home -> "Did you mean " + home.name() + "." + key + "?")
                .orElseGet(() -> Spelling.suggest(key, candidates)));
  }
}
