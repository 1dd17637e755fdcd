package pfclab.experiments.paper;

import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.stream.Stream;
import pfclab.experiments.paper.Findings.Row;
import pfclab.render.image.Png;
import pfclab.render.image.Provenance;
import pfclab.storage.Resources;
import pfclab.storage.files.Csv;
import pfclab.storage.files.OutputFolder;
import pfclab.storage.files.StagedFile;
import pfclab.text.Decimal;
import pfclab.text.Typeset;

/** Writes findings as CSV files, PNGs and one self-contained page of HTML. */
public record Report(List<Findings> sections) {
  public static final String PAGE = "report.html";
  private static final String FIGURE =
      "<figure%1$s><img alt=\"%2$s\" src=\"data:image/png;base64,%3$s\"><figcaption>%2$s</figcaption></figure>\n";

  public List<Findings.Claim> claims() {
    return sections.stream().flatMap(section -> section.claims().stream()).toList();
  }

  public boolean holds() {
    return claims().stream().allMatch(Findings.Claim::holds);
  }

  public void write(OutputFolder folder) throws IOException {
    List<Row> rows = new ArrayList<>();
    for (Findings.Claim claim : claims()) {
      rows.add(
          new Row()
              .with("claim", claim.statement())
              .with("result", claim.holds() ? "holds" : "FAILS")
              .with("evidence", claim.evidence()));
    }
    Findings.Table claims = new Findings.Table("claims", "The claims that are checked.", rows);
    List<Findings.Part> parts =
        sections.stream().flatMap(section -> section.parts().stream()).toList();
    folder.makeWay(fileNames(parts), name -> false);
    write(claims, folder);
    for (Findings.Part part : parts) {
      if (part instanceof Findings.Table table) {
        write(table, folder);
      }
    }
    StringBuilder body = new StringBuilder(html(claims));
    for (Findings section : sections) {
      body.append("<h2>").append(escaped(section.heading())).append("</h2>\n");
      for (Findings.Part part : section.parts()) {
        body.append(include(part, folder));
      }
    }
    String page = Resources.text("assets/report.html").replace("<!-- findings -->", body);
    folder.write(PAGE, StagedFile.Content.utf8(page));
    folder.discardEarlier();
  }

  private static List<String> fileNames(List<Findings.Part> parts) {
    List<String> names = new ArrayList<>(List.of(PAGE, "claims.csv"));
    for (Findings.Part part : parts) {
      if (part instanceof Findings.Table table) {
        names.add(table.name() + ".csv");
      } else if (part instanceof Findings.Picture picture) {
        names.add(picture.name() + ".png");
      }
    }
    return names;
  }

  private static void write(Findings.Table table, OutputFolder folder) throws IOException {
    Stream<List<String>> rows = table.rows().stream().map(Report::exactTexts);
    folder.write(table.name() + ".csv", StagedFile.Content.utf8(Csv.of(table.header(), rows)));
  }

  /** Returns a part's HTML. A picture also gets its own file. */
  private static String include(Findings.Part part, OutputFolder folder) throws IOException {
    if (part instanceof Findings.Table table) {
      return table.caption().isEmpty() ? "" : html(table);
    }
    if (part instanceof Findings.Picture picture) {
      ByteArrayOutputStream png = new ByteArrayOutputStream();
      boolean[] wide = {false};
      folder.writePicture(
          picture.name() + ".png",
          output -> {
            BufferedImage image = picture.image().get();
            wide[0] = image.getWidth() > 1000;
            Png.write(image, new Provenance(picture.caption(), "# Made by pfclab paper."), png);
            png.writeTo(output);
          });
      String width = wide[0] ? " class=\"wide\"" : "";
      String data = Base64.getEncoder().encodeToString(png.toByteArray());
      return FIGURE.formatted(width, escaped(picture.caption()), data);
    }
    return "<p>" + escaped(((Findings.Paragraph) part).text()) + "</p>\n";
  }

  private static String html(Findings.Table table) {
    StringBuilder html =
        new StringBuilder("<table><caption>" + escaped(table.caption()) + "</caption>\n<tr>");
    for (String name : table.header()) {
      html.append("<th>" + escaped(name.replace('_', ' ').replace("tau", "τ")) + "</th>");
    }
    for (Row row : table.rows()) {
      html.append("</tr>\n<tr>");
      row.cells().forEach((column, value) -> html.append(html(column, value)));
    }
    return html.append("</tr></table>\n").toString();
  }

  private static String html(String column, Object value) {
    String kind =
        column.startsWith("paper") ? "quoted" : value instanceof Number ? "number" : "text";
    int digits = kind.equals("quoted") && !column.endsWith("rms") ? 5 : 3;
    String text = text(value, number -> Typeset.number(number, digits));
    return "<td class=\"" + kind + "\">" + escaped(text) + "</td>";
  }

  private static List<String> exactTexts(Row row) {
    return row.cells().values().stream().map(cell -> text(cell, Decimal::exact)).toList();
  }

  private static String text(Object cell, DoubleFunction<String> number) {
    return cell instanceof Double value
        ? (value.isNaN() ? "" : number.apply(value))
        : cell.toString();
  }

  private static String escaped(String text) {
    return text.replace("&", "&amp;").replace("<", "&lt;").replace("\"", "&quot;");
  }
}
