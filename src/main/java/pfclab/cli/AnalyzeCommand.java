package pfclab.cli;

import com.google.gson.Gson;
import com.google.gson.GsonBuilder;
import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import pfclab.analysis.Crystal;
import pfclab.analysis.FieldAnalysis;
import pfclab.analysis.OpenEdges;
import pfclab.model.PfcEnergy;
import pfclab.scenario.Quantity;
import pfclab.spectral.Grid;
import pfclab.storage.fields.FieldNotes;
import pfclab.storage.fields.FieldReader;
import pfclab.storage.fields.Matrix;
import pfclab.storage.fields.SeveralArrays;
import pfclab.storage.files.BadInputException;
import pfclab.text.Decimal;
import pfclab.text.Spelling;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code pfclab analyze}. */
@Command(
    name = "analyze",
    description = "Prints the atoms, defects and grains of a two-dimensional field, as JSON.",
    footer = "%nExample: pfclab analyze results/final.npy --size 256 256")
final class AnalyzeCommand extends BaseCommand {
  /** How far from 1 the wavenumber of a lattice may be. */
  private static final double LATTICE_BAND = 0.3;

  /** Longer waves than this many to the box are normal in a liquid, so they get no note. */
  private static final double FEWEST_WAVES = 3;

  /** That of a box with the greatest shear and the greatest squeeze. */
  private static final double MOST_SHEAR = 2;

  @Parameters(paramLabel = "FIELD", description = "A field from NumPy, MATLAB, VTK or text.")
  private Path file;

  @Option(
      names = "--size",
      required = true,
      arity = "2",
      paramLabel = "LX LY",
      hideParamSyntax = true,
      description = "The lengths of the periodic box, in which atoms lie about 7.26 apart.")
  private List<String> size = new ArrayList<>();

  @Option(
      names = "--array",
      paramLabel = "NAME",
      description = "Which array, if the file holds several.")
  private @Nullable String array;

  @Option(names = "--transpose", description = "Reads an array that is stored [x, y].")
  private boolean transpose;

  @Option(names = "--open-edges", description = "For a crop that is not periodic.")
  private boolean openEdges;

  @Option(
      names = "--shear",
      paramLabel = "S",
      description = "For a sheared box: its top is moved along x by S times LY.")
  private String shear = "0";

  @Override
  public Integer call() {
    List<Double> lengths = lengths();
    double lean = Typed.number("--shear", shear);
    if (Math.abs(lean) > MOST_SHEAR) {
      throw new BadInputException("--shear " + shear + " must be from -2 to 2");
    }
    Matrix matrix = read(lengths);
    FieldNotes doubts = new FieldNotes(matrix, lengths, FieldNotes.Remedies.ANALYZE);
    List<String> notes = new ArrayList<>(openEdges ? doubts.asCrop() : doubts.asPeriodic());
    FieldAnalysis analysis;
    Crystal crystal;
    if (openEdges) {
      OpenEdges crop = new OpenEdges(lengths, matrix.points(), lean);
      if (!SourceOptions.budget()
          .fits(crop.paddedGrid().points().stream().map(Long::valueOf).toList())) {
        throw new BadInputException(
            file + ": with --open-edges, is too large for the memory that Java may use");
      }
      analysis = crop.analyse(matrix::get);
      crystal = crop.crystalIn(analysis);
    } else {
      List<Integer> even = matrix.points().stream().map(count -> count + count % 2).toList();
      analysis =
          FieldAnalysis.of(
              matrix
                  .resampledTo(new Grid(lengths, even))
                  .stretchedTo(new Grid(lengths, even, lean)));
      crystal = analysis.crystal();
    }
    if (crystal.atoms().isEmpty()) {
      analysis
          .leadingWavenumber()
          .ifPresent(k -> noteWrongSize(k, Collections.min(lengths), notes));
    }
    notes.forEach(this::note);
    JsonObject json = toJson(crystal);
    // The edges of a crop would add a stress of their own. No ε changes the stress.
    if (!openEdges) {
      json.add("stress", new Gson().toJsonTree(analysis.meanStress(new PfcEnergy(0))));
    }
    JsonArray listed = new JsonArray();
    notes.forEach(listed::add);
    json.add("notes", listed);
    print(new GsonBuilder().setPrettyPrinting().disableHtmlEscaping().create().toJson(json));
    return 0;
  }

  private static void noteWrongSize(double k, double shortestSide, List<String> notes) {
    if (Math.abs(k - 1) > LATTICE_BAND && k * shortestSide > FEWEST_WAVES * 2 * Math.PI) {
      String found = Decimal.rounded(k, 3);
      notes.add("the strongest wavenumber is " + found + ", and a crystal's is 1. Check --size.");
    }
  }

  private List<Double> lengths() {
    List<Double> lengths = size.stream().map(typed -> Typed.number("--size", typed)).toList();
    if (lengths.size() != 2
        || lengths.stream()
            .anyMatch(length -> length < Quantity.LENGTH.min() || length > Quantity.LENGTH.max())) {
      throw new BadInputException(
          "--size %s must be two lengths, each %s"
              .formatted(String.join(" ", size), Quantity.LENGTH.allowed()));
    }
    return lengths;
  }

  private Matrix read(List<Double> lengths) {
    try {
      // The reader wants a likely shape. No real field is 2 by 2, so this one favours none.
      Grid unknown = new Grid(lengths, List.of(2, 2));
      Matrix matrix =
          new FieldReader(SourceOptions.budget())
              .readAnyShape(file, Optional.ofNullable(array), unknown);
      if (matrix.points().size() != 2) {
        throw new BadInputException(
            "%s: has %s points, and only a field with two axes can be analysed"
                .formatted(file, matrix.points()));
      }
      Matrix turned = transpose ? matrix.transposed() : matrix;
      return openEdges ? turned : turned.withoutRepeatedEdges();
    } catch (SeveralArrays problem) {
      throw new BadInputException(problem.getMessage() + ". Name one with --array", problem);
    }
  }

  private static JsonObject toJson(Crystal crystal) {
    JsonObject json = new JsonObject();
    json.addProperty("atoms", crystal.atoms().size());
    json.addProperty("solid_fraction", Decimal.roundToPlaces(crystal.solidFraction(), 4));
    json.addProperty("lattice_spacing", Decimal.roundToPlaces(crystal.latticeSpacing(), 4));
    json.addProperty("fives", crystal.fives());
    json.addProperty("sevens", crystal.sevens());
    json.addProperty("dislocations", crystal.dislocations().size());
    JsonArray grains = new JsonArray();
    for (Crystal.Grain grain : crystal.grains()) {
      JsonObject entry = new JsonObject();
      double angle = Decimal.roundToPlaces(grain.angle(), 2);
      entry.addProperty("atoms", grain.atoms());
      entry.addProperty("angle", angle == -30 ? 30 : angle);
      grains.add(entry);
    }
    json.add("grains", grains);
    json.addProperty("phase", Spelling.of(crystal.phase()));
    json.addProperty("grain_least_atoms", Crystal.GRAIN_ATOMS);
    json.addProperty("grain_degrees", Crystal.GRAIN_DEGREES);
    return json;
  }
}
