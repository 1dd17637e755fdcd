package pfclab.movie.formats;

import java.io.IOException;
import pfclab.render.slide.Stretch;
import pfclab.scenario.Decimal;
import pfclab.storage.Document;
import pfclab.storage.Product;
import pfclab.storage.ScenarioWriter;

/**
 * What a file says of where it came from.
 *
 * @param scenario a scenario file's text
 */
public record Provenance(String title, String scenario) {

  public static Provenance of(String title, Document document, Stretch stretch) throws IOException {
    String times =
        stretch.from() == stretch.to()
            ? "at t = " + Decimal.exact(stretch.to())
            : "from t = " + Decimal.exact(stretch.from()) + " to " + Decimal.exact(stretch.to());
    return new Provenance(
        title,
        "# Made by "
            + Product.NAME
            + " from this scenario, "
            + times
            + ".\n"
            + ScenarioWriter.toText(document, ScenarioWriter.fieldName(document)));
  }
}
