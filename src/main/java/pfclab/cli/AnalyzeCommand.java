package pfclab.cli;

import com.google.gson.Gson;
import com.google.gson.GsonBuilder;
import com.google.gson.JsonObject;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Stack;
import org.jspecify.annotations.Nullable;
import pfclab.analysis.Analyser;
import pfclab.analysis.FieldAnalysis;
import pfclab.analysis.FieldSample;
import pfclab.analysis.OpenEdges;
import pfclab.analysis.Series;
import pfclab.model.Material;
import pfclab.replay.ProgressMonitor;
import pfclab.replay.ReplaySampler;
import pfclab.replay.ReplaySource;
import pfclab.scenario.InvalidValueException;
import pfclab.scenario.Quantity;
import pfclab.simulation.Snapshot;
import pfclab.spectral.Grid;
import pfclab.storage.fields.AxisOrder;
import pfclab.storage.fields.FieldNotes;
import pfclab.storage.fields.FieldReader;
import pfclab.storage.fields.Matrix;
import pfclab.storage.fields.SeveralArrays;
import pfclab.storage.files.BadInputException;
import pfclab.storage.runs.Past;
import pfclab.storage.runs.Source;
import pfclab.storage.runs.SourceReader;
import pfclab.text.Decimal;
import picocli.CommandLine.Command;
import picocli.CommandLine.IParameterConsumer;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;

/** {@code pfclab analyze}. */
@Command(
    name = "analyze",
    description =
        "Prints the atoms, defects and grains of a field or a saved run in two or three dimensions, as JSON.",
    footer = "%nExample: pfclab analyze results/final.npy --size 256 256")
final class AnalyzeCommand extends BaseCommand {
  /** How far from 1 the wavenumber of a lattice may be. */
  private static final double LATTICE_BAND = 0.3;

  /** Longer waves than this many to the box are normal in a liquid, so they get no note. */
  private static final double FEWEST_WAVES = 3;

  /** That of a box with the greatest shear and the greatest squeeze. */
  private static final double MOST_SHEAR = 2;

  /** The options that describe a field's file. A saved run knows all this itself. */
  private static final List<String> FIELD_OPTIONS =
      List.of("--size", "--array", "--axes", "--transpose", "--open-edges", "--shear");

  @Parameters(
      paramLabel = "FIELD",
      description = "A saved run, or a field from NumPy, MATLAB, VTK or text.")
  private Path file;

  @Option(
      names = "--size",
      parameterConsumer = Lengths.class,
      paramLabel = "LX LY [LZ]",
      hideParamSyntax = true,
      description =
          "The lengths of the periodic box, in which the main wavelength is 2π. Default: those that the file gives.")
  private List<String> size = new ArrayList<>();

  @Option(
      names = "--array",
      paramLabel = "NAME",
      description = "The name or the number of the array, if the file holds several.")
  private @Nullable String array;

  @Option(
      names = "--axes",
      paramLabel = "ORDER",
      description =
          "The order of the array's indices: xy is an array stored [x, y]. Default: yx, or zyx.")
  private @Nullable String axes;

  @Option(names = "--transpose", description = "The same as --axes xy, or xyz.")
  private boolean transpose;

  @Option(names = "--open-edges", description = "For a crop that is not periodic.")
  private boolean openEdges;

  @Option(
      names = "--shear",
      paramLabel = "S",
      description =
          "For a sheared box: its top is moved along x by S times LY. Default: the file's, or 0.")
  private @Nullable String shear;

  @Option(
      names = "--at",
      paramLabel = "T",
      description = "The time in a saved run. Default: the time that it shows.")
  private @Nullable String at;

  /** Takes two lengths, and a third if that is a number, since the field's name may follow them. */
  static final class Lengths implements IParameterConsumer {
    // Picocli's interface names this class.
    @SuppressWarnings("JdkObsolete")
    @Override
    public void consumeParameters(Stack<String> arguments, ArgSpec option, CommandSpec command) {
      List<String> lengths = new ArrayList<>();
      while (!arguments.isEmpty()
          && !arguments.peek().startsWith("--")
          && (lengths.size() < 2 || isANumber(arguments.peek()))) {
        lengths.add(arguments.pop());
      }
      if (lengths.size() < 2) {
        throw new ParameterException(
            command.commandLine(), "--size needs two or three lengths, as in --size 256 256");
      }
      option.setValue(lengths);
    }

    private static boolean isANumber(String typed) {
      try {
        return !Double.isNaN(Decimal.parse(typed));
      } catch (NumberFormatException notANumber) {
        return false;
      }
    }
  }

  @Override
  public Integer call() {
    List<String> notes = new ArrayList<>();
    JsonObject json = SourceReader.isSavedRun(file) ? analyseRun(notes) : analyseField(notes);
    notes.forEach(this::note);
    json.add("notes", new Gson().toJsonTree(notes));
    print(
        new GsonBuilder()
            .setPrettyPrinting()
            .disableHtmlEscaping()
            .serializeNulls()
            .create()
            .toJson(json));
    return 0;
  }

  /** Analyses a run as the window does, with its deformed box, its walls and its noise. */
  private JsonObject analyseRun(List<String> notes) {
    for (String option : FIELD_OPTIONS) {
      // Picocli does not record an option that consumes its own values.
      if (option.equals("--size")
          ? !size.isEmpty()
          : spec.commandLine().getParseResult().hasMatchedOption(option)) {
        throw new BadInputException(
            file + ": is a saved run, which knows its own box, so leave out " + option);
      }
    }
    Source source = new SourceReader(SourceOptions.budget()).read(file, List.of());
    requireAtoms(source.document().scenario().grid().points());
    Past past =
        source
            .past()
            .orElseThrow(
                () ->
                    new BadInputException(
                        file
                            + ": is a lesson for students, which holds no results. Run it first, and analyse the saved run"));
    double time = at == null ? past.shown() : Typed.number("--at", at);
    if (time < 0 || time > past.reached()) {
      throw new BadInputException(
          "--at %s must be a time that the run has reached, from 0 to %s"
              .formatted(at, Decimal.exact(past.reached())));
    }
    notes.addAll(source.document().warnings());
    if (past.isOfAnotherRevision() && past.state().moment().time() > time) {
      source =
          SourceOptions.recomputed(
              source, file.toString(), "an earlier time than its stored state is asked for", err());
    }
    ReplaySampler sampler =
        new ReplaySampler(ReplaySource.of(source).alone(), ProgressMonitor.silent(() -> false));
    sampler.seek(time, 0);
    Snapshot snapshot = sampler.ownFieldAt(time);
    FieldSample field = new FieldSample(snapshot, new Analyser());
    FieldAnalysis analysis = field.analysis();
    JsonObject json = CrystalJson.of(analysis, snapshot.box());
    json.addProperty(
        "misorientation",
        CrystalJson.degreesOf(
            Series.MISORIENTATION.formulaOf(FieldSample.class).orElseThrow().applyAsDouble(field)));
    json.addProperty("time", time);
    if (snapshot.grid().dimension() == 2) {
      json.add("stress", new Gson().toJsonTree(analysis.meanStress(snapshot.freeEnergy())));
    }
    return json;
  }

  private JsonObject analyseField(List<String> notes) {
    if (at != null) {
      throw new BadInputException(
          "--at "
              + at
              + " is for a saved run. Of several fields in a file, choose one with --array");
    }
    if (Files.isRegularFile(file) && !SourceReader.looksLikeField(file)) {
      throw new BadInputException(
          file
              + ": is a scenario, which holds no results. Run it first, and analyse the saved run");
    }
    Matrix matrix = read();
    Grid box = new Grid(lengths(matrix), matrix.evenPoints(), shear(matrix));
    FieldNotes doubts = new FieldNotes(matrix, box, FieldNotes.Remedies.ANALYZE);
    notes.addAll(openEdges ? doubts.asCrop() : doubts.asPeriodic());
    FieldAnalysis analysis;
    JsonObject json;
    if (openEdges) {
      OpenEdges crop = new OpenEdges(box.size(), matrix.points(), box.shear());
      if (!SourceOptions.budget()
          .fits(crop.paddedGrid().points().stream().map(Long::valueOf).toList())) {
        throw new BadInputException(
            file + ": with --open-edges, is too large for the memory that Java may use");
      }
      analysis = crop.analyse(matrix::get);
      json = CrystalJson.ofCrop(analysis, crop, box);
    } else {
      analysis = FieldAnalysis.of(matrix.resampledTo(box));
      json = CrystalJson.of(analysis, box);
    }
    if (analysis.census().atoms().isEmpty()) {
      analysis
          .leadingWavenumber()
          .ifPresent(k -> noteWrongSize(k, Collections.min(box.size()), notes));
    }

    // The edges of a crop would add a stress of their own. No ε changes the stress.
    if (openEdges || box.dimension() == 3) {
      return json;
    }
    if (analysis.isPlainlyOfAnotherMaterial()) {
      notes.add(
          "this field is not of the paper's material, so its stress is left out. Analyse its saved run for that.");
    } else {
      json.add("stress", new Gson().toJsonTree(analysis.meanStress(Material.PAPER.energy(0, 0))));
    }
    return json;
  }

  private static void noteWrongSize(double k, double shortestSide, List<String> notes) {
    if (Math.abs(k - 1) > LATTICE_BAND && k * shortestSide > FEWEST_WAVES * 2 * Math.PI) {
      String found = Decimal.rounded(k, 3);
      notes.add("the strongest wavenumber is " + found + ", and a crystal's is 1. Check --size.");
    }
  }

  private List<Double> lengths(Matrix matrix) {
    int dimension = matrix.points().size();
    if (size.isEmpty() && matrix.size().isEmpty()) {
      throw new BadInputException(
          file
              + ": does not give the size of its box, so add --size LX LY"
              + (dimension == 3 ? " LZ" : "")
              + (Files.isRegularFile(file.resolveSibling(RunFolder.SAVED_RUN))
                  ? ", or analyse the " + RunFolder.SAVED_RUN + " beside it"
                  : ""));
    }
    List<Double> lengths =
        size.isEmpty()
            ? matrix.size().get()
            : size.stream().map(typed -> Typed.number("--size", typed)).toList();
    if (lengths.size() != dimension
        || lengths.stream()
            .anyMatch(length -> length < Quantity.LENGTH.min() || length > Quantity.LENGTH.max())) {
      String given =
          size.isEmpty()
              ? file + ": gives a box of " + lengths + ", so add --size, which"
              : "--size " + String.join(" ", size);
      throw new BadInputException(
          "%s must be %s lengths, each %s"
              .formatted(given, dimension == 3 ? "three" : "two", Quantity.LENGTH.allowed()));
    }
    return lengths;
  }

  private double shear(Matrix matrix) {
    double lean = shear == null ? matrix.shear() : Typed.number("--shear", shear);
    boolean plane = matrix.points().size() == 2;
    if (Math.abs(lean) > (plane ? MOST_SHEAR : 0)) {
      throw new BadInputException(
          (shear == null ? file + ": its shear of " + Decimal.exact(lean) : "--shear " + shear)
              + (plane ? " must be from -2 to 2" : " must be 0 in three dimensions"));
    }
    return lean;
  }

  private Matrix read() {
    if (transpose && axes != null) {
      throw new BadInputException("--transpose means --axes xy, so give only one of them");
    }
    try {
      AxisOrder order =
          axes != null ? new AxisOrder(axes) : transpose ? AxisOrder.TRANSPOSED : AxisOrder.USUAL;
      Matrix stored =
          FieldReader.read(file, Optional.ofNullable(array), List.of(), SourceOptions.budget());
      requireAtoms(stored.points());
      Matrix turned = stored.storedAs(order);
      return openEdges ? turned : turned.withoutRepeatedEdges();
    } catch (SeveralArrays several) {
      throw new BadInputException(several.advising("--array"), several);
    } catch (InvalidValueException problem) {
      throw new BadInputException("--axes " + axes + " " + problem.reason(), problem);
    }
  }

  private void requireAtoms(List<Integer> points) {
    if (points.size() < 2) {
      throw new BadInputException(
          "%s: has %s points, and only a field with two or three axes can be analysed"
              .formatted(file, points));
    }
  }
}
