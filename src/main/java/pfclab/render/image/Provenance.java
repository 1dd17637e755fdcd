package pfclab.render.image;

import java.io.IOException;
import java.util.List;
import pfclab.document.Caption;
import pfclab.document.Document;
import pfclab.render.slide.TimeSpan;
import pfclab.storage.Product;
import pfclab.storage.ScenarioWriter;
import pfclab.text.Decimal;

/**
 * What a picture or a movie says of where it came from. Such files are handed round, so it holds
 * none of the user's text that the picture does not show.
 *
 * @param scenario a scenario file's text
 */
public record Provenance(String title, String scenario) {

  public static final String OPENING = "# Made by " + Product.NAME + " from this scenario";

  /** For a picture that shows this title, which may be empty, and no captions or names of runs. */
  public static Provenance of(String title, Document document, TimeSpan span) throws IOException {
    return of(title, List.of(), document.withVariants(document.variants()), span);
  }

  /**
   * For a picture or a movie that shows this title, these captions and the name of each compared
   * run.
   */
  public static Provenance of(
      String title, List<Caption> captions, Document document, TimeSpan span) throws IOException {
    String times =
        span.from() == span.to()
            ? "at t = " + Decimal.exact(span.to())
            : "from t = " + Decimal.exact(span.from()) + " to " + Decimal.exact(span.to());
    Document shown = document.sayingOnly(title, captions);
    String scenario = ScenarioWriter.toText(shown, ScenarioWriter.fieldName(shown));
    return new Provenance(title, OPENING + ", " + times + ".\n" + scenario);
  }
}
