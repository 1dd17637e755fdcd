package pfclab.experiments.paper;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.Base64;
import java.util.List;
import java.util.function.DoubleFunction;
import pfclab.render.image.Png;
import pfclab.render.image.Provenance;
import pfclab.storage.Resources;
import pfclab.storage.files.Csv;
import pfclab.storage.files.OutputFolder;
import pfclab.text.Decimal;
import pfclab.text.Typeset;

/** Writes findings as CSV files, PNGs and one page of HTML that needs neither. */
public record Report(List<Findings> sections) {
  public static final String PAGE = "report.html";

  public List<Findings.Claim> claims() {
    return sections.stream().flatMap(section -> section.claims().stream()).toList();
  }

  public boolean holds() {
    return claims().stream().allMatch(Findings.Claim::holds);
  }

  public void write(OutputFolder folder) throws IOException {
    Findings.Table claims =
        new Findings.Table(
            "claims",
            "The claims that are checked.",
            List.of("claim", "result", "evidence"),
            claims().stream()
                .<List<Object>>map(
                    claim ->
                        List.of(
                            claim.statement(), claim.holds() ? "holds" : "FAILS", claim.evidence()))
                .toList());
    StringBuilder body = new StringBuilder(write(claims, folder));
    for (Findings section : sections) {
      body.append("<h2>").append(escaped(section.heading())).append("</h2>\n");
      for (Findings.Part part : section.parts()) {
        body.append(write(part, folder));
      }
    }
    writeText(
        folder, PAGE, Resources.text("assets/report.html").replace("<!-- findings -->", body));
    folder.commit();
  }

  /** Writes a part's own file, and returns its HTML. */
  private static String write(Findings.Part part, OutputFolder folder) throws IOException {
    if (part instanceof Findings.Table table) {
      writeText(
          folder,
          table.name() + ".csv",
          Csv.of(
              table.header(),
              table.rows().stream()
                  .map(row -> row.stream().map(cell -> text(cell, Decimal::exact)).toList())));
      return table.caption().isEmpty() ? "" : html(table);
    }
    if (part instanceof Findings.Picture picture) {
      ByteArrayOutputStream png = new ByteArrayOutputStream();
      Png.write(picture.image(), new Provenance(picture.caption(), "# Made by pfclab paper."), png);
      folder.write(picture.name() + ".png", png::writeTo);
      return "<figure"
          + (picture.image().getWidth() > 1000 ? " class=\"wide\"" : "")
          + "><img alt=\""
          + escaped(picture.caption())
          + "\" src=\"data:image/png;base64,"
          + Base64.getEncoder().encodeToString(png.toByteArray())
          + "\"><figcaption>"
          + escaped(picture.caption())
          + "</figcaption></figure>\n";
    }
    return "<p>" + escaped(((Findings.Paragraph) part).text()) + "</p>\n";
  }

  private static String html(Findings.Table table) {
    StringBuilder html =
        new StringBuilder("<table><caption>" + escaped(table.caption()) + "</caption>\n<tr>");
    table
        .header()
        .forEach(
            name ->
                html.append("<th>")
                    .append(escaped(name.replace('_', ' ').replace("tau", "τ")))
                    .append("</th>"));
    for (List<Object> row : table.rows()) {
      html.append("</tr>\n<tr>");
      for (int i = 0; i < row.size(); i++) {
        String kind =
            table.header().get(i).startsWith("paper")
                ? "quoted"
                : row.get(i) instanceof Number ? "number" : "text";
        int digits = kind.equals("quoted") && !table.header().get(i).endsWith("rms") ? 5 : 3;
        html.append("<td class=\"")
            .append(kind)
            .append("\">")
            .append(escaped(text(row.get(i), value -> Typeset.number(value, digits))))
            .append("</td>");
      }
    }
    return html.append("</tr></table>\n").toString();
  }

  private static String text(Object cell, DoubleFunction<String> number) {
    return cell instanceof Double value
        ? (value.isNaN() ? "" : number.apply(value))
        : cell.toString();
  }

  private static void writeText(OutputFolder folder, String name, String text) throws IOException {
    folder.write(name, output -> output.write(text.getBytes(StandardCharsets.UTF_8)));
  }

  private static String escaped(String text) {
    return text.replace("&", "&amp;").replace("<", "&lt;").replace("\"", "&quot;");
  }
}
