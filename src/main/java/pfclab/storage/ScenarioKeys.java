package pfclab.storage;

import java.util.List;
import java.util.stream.Stream;
import pfclab.document.SlidePart;
import pfclab.document.ViewKey;
import pfclab.scenario.Change;
import pfclab.scenario.NumberKey;
import pfclab.scenario.Parameter;
import pfclab.scenario.Quantity;
import pfclab.scenario.Variant;
import pfclab.storage.files.BadInputException;
import pfclab.text.Spelling;

/** The sections and keys of the scenario format. */
public final class ScenarioKeys {
  public static final List<NumberKey> NUMBERS =
      Stream.<NumberKey[]>of(Parameter.values(), Quantity.values(), ViewKey.values())
          .flatMap(Stream::of)
          .toList();

  static final int FORMAT = 2;
  static final String TOP = "";
  static final String PATCH = "patch";
  static final String ZONE = "zone";
  static final String CHANGE = "change";
  static final String CAPTION = "caption";
  static final String VARIANT = "variant";
  static final String SHOT = "shot";
  static final String MOVIE = "movie";
  static final List<String> SECTIONS =
      List.of(
          "domain",
          "model",
          "initial",
          "stepping",
          PATCH,
          ZONE,
          CHANGE,
          CAPTION,
          SHOT,
          VARIANT,
          "view",
          MOVIE);

  /** The keys that are not a {@link NumberKey} of their section. */
  private static List<String> otherKeysOf(String section) {
    return switch (section) {
      case TOP -> List.of("format", "title", "notes");
      case "domain" -> List.of("points");
      case "initial" -> List.of("random_seed", "file", "array", "axes", "transpose");
      case "stepping" -> List.of("scheme");
      case PATCH -> List.of("kind", "shape", "path", "keep_mass", "id");
      case ZONE ->
          List.of("kind", "shape", "center", "size", "path", "at", "until", "track", "angle", "id");
      case CHANGE ->
          Stream.concat(
                  Stream.of("at", "scheme", "continues", Change.BOX_MEAN),
                  Parameter.steerable().stream().map(Parameter::key))
              .toList();
      case CAPTION -> List.of("at", "until", "text", "pause");
      case SHOT -> List.of("at", "over", "center", "layer", "beside", "overlay", "chart");
      case VARIANT ->
          Stream.concat(
                  Stream.of("scheme", "random_seed", "adaptive", "without"),
                  Variant.SETTINGS.stream().map(Parameter::key))
              .toList();
      case "view" ->
          List.of(
              "layer",
              "beside",
              "overlay",
              "difference",
              "colormap",
              "reverse",
              "range",
              "follow",
              "circuit");
      case MOVIE ->
          Stream.concat(
                  Stream.of(
                      "title",
                      "no_title",
                      "bare",
                      "chart",
                      "charts",
                      "light",
                      "center",
                      "size",
                      "from",
                      "to",
                      "log_time"),
                  Stream.of(SlidePart.values())
                      .filter(part -> part != SlidePart.LABELS)
                      .map(SlidePart::key))
              .toList();
      default -> List.of();
    };
  }

  private ScenarioKeys() {}

  static List<String> keysOf(String section) {
    return Stream.concat(
            NUMBERS.stream().filter(key -> key.section().equals(section)).map(NumberKey::key),
            otherKeysOf(section).stream())
        .toList();
  }

  static boolean repeats(String section) {
    return List.of(PATCH, ZONE, CHANGE, CAPTION, SHOT, VARIANT).contains(section);
  }

  static void check(String section, String key, String place, String fullName) {
    List<String> known = keysOf(section);
    if (known.contains(key)) {
      return;
    }
    if (key.equals("r") && known.contains("epsilon")) {
      throw new BadInputException(
          place
              + ": unknown key "
              + fullName
              + ". Many papers write r for -epsilon: for r = -0.25, write epsilon = 0.25");
    }
    List<String> candidates =
        section.equals(TOP) ? Stream.concat(known.stream(), SECTIONS.stream()).toList() : known;
    String advice =
        Stream.concat(Stream.of(TOP), SECTIONS.stream())
            .filter(other -> keysOf(other).contains(key))
            .findFirst()
            .map(
                home ->
                    home.equals(TOP)
                        ? "It belongs at the top, before any section."
                        : "Did you mean " + home + "." + key + "?")
            .orElseGet(() -> Spelling.suggest(key, candidates));
    throw new BadInputException(place + ": unknown key " + fullName + ". " + advice);
  }
}
