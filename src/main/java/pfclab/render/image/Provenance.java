package pfclab.render.image;

import java.io.IOException;
import pfclab.document.Document;
import pfclab.render.slide.TimeSpan;
import pfclab.storage.Product;
import pfclab.storage.ScenarioWriter;
import pfclab.text.Decimal;

/**
 * What a file says of where it came from.
 *
 * @param scenario a scenario file's text
 */
public record Provenance(String title, String scenario) {

  public static final String OPENING = "# Made by " + Product.NAME + " from this scenario";

  public static Provenance of(String title, Document document, TimeSpan span) throws IOException {
    String times =
        span.from() == span.to()
            ? "at t = " + Decimal.exact(span.to())
            : "from t = " + Decimal.exact(span.from()) + " to " + Decimal.exact(span.to());
    String scenario = ScenarioWriter.toText(document, ScenarioWriter.fieldName(document));
    return new Provenance(title, OPENING + ", " + times + ".\n" + scenario);
  }
}
