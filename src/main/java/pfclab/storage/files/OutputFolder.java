package pfclab.storage.files;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * A folder of results. Earlier results wait in a subfolder while the new ones are written, so the
 * two are never mixed. They are deleted only when the new ones are complete.
 */
public final class OutputFolder {
  private static final String PREVIOUS = "previous";

  private final Path folder;
  private final Collection<String> names;
  private final List<Path> inputs;
  private final List<String> problems = new ArrayList<>();
  private final List<String> setAside = new ArrayList<>();
  private Path previous;

  /**
   * Makes the folder, and checks now that these files could be written.
   *
   * @param inputs files that must be neither replaced nor moved
   */
  public OutputFolder(Path folder, Collection<String> names, List<Path> inputs) {
    this.folder = folder;
    this.names = names;
    this.inputs = inputs;
    previous = folder.resolve(PREVIOUS);
    try {
      Files.createDirectories(folder);
      for (String name : names) {
        if (isAmong(inputs, folder.resolve(name))) {
          throw new BadInputException(
              "--out %s would replace %s, which this run reads; choose another folder"
                  .formatted(folder, folder.resolve(name)));
        }
        new StagedFile(folder.resolve(name)).close();
      }
    } catch (IOException problem) {
      throw FileProblems.unwritable(folder, problem);
    }
  }

  public static boolean isAmong(List<Path> files, Path file) throws IOException {
    for (Path other : files) {
      if (Files.exists(file) && Files.isSameFile(file, other)) {
        return true;
      }
    }
    return false;
  }

  public Path resolve(String name) {
    return folder.resolve(name);
  }

  /** Moves the files that are about to be written, and these others, out of the way. */
  public void setAside(Collection<String> others) throws IOException {
    previous = StagedFile.unusedNameBeside(previous);
    for (String name : Stream.concat(names.stream(), others.stream()).distinct().toList()) {
      Path file = folder.resolve(name);
      if (Files.isRegularFile(file) && !isAmong(inputs, file)) {
        try {
          moveAside(name);
        } catch (IOException problem) {
          putBack();
          throw new BadInputException(
              "%s cannot be moved (%s), and another program may have it open. Close it, or choose another folder"
                  .formatted(file, FileProblems.reason(problem)),
              problem);
        }
      }
    }
  }

  /** A link stays, so that the new result goes where it points. */
  private void moveAside(String name) throws IOException {
    Files.createDirectories(previous);
    if (Files.isSymbolicLink(folder.resolve(name))) {
      Files.copy(folder.resolve(name), previous.resolve(name));
    } else {
      Files.move(folder.resolve(name), previous.resolve(name));
    }
    setAside.add(name);
  }

  private void putBack() throws IOException {
    for (String name : setAside) {
      if (!Files.isSymbolicLink(folder.resolve(name))) {
        Files.move(previous.resolve(name), folder.resolve(name));
      }
    }
    discardEarlier();
  }

  /** Call it once the new results are complete. */
  public void discardEarlier() throws IOException {
    for (String name : setAside) {
      Files.deleteIfExists(previous.resolve(name));
    }
    if (!setAside.isEmpty()) {
      boolean unused = previous.toFile().delete();
    }
    setAside.clear();
  }

  /** Says where the earlier results are, if any are still set aside. */
  public Optional<String> earlierResults() {
    return setAside.isEmpty()
        ? Optional.empty()
        : Optional.of(
            "The results that were in " + folder + " before are kept in " + previous + ".");
  }

  /** The file has its name as soon as it is whole. */
  public void write(String name, StagedFile.Content content) throws IOException {
    try {
      StagedFile.replace(folder.resolve(name), content);
    } catch (KeptElsewhereException kept) {
      problems.add(String.valueOf(kept.getMessage()));
    }
  }

  /** Write the numbers first. A picture that fails is only noted among the {@link #problems}. */
  public void writePicture(String name, StagedFile.Content content) throws IOException {
    try {
      write(name, content);
    } catch (IOException
        | RuntimeException
        | LinkageError
        | InternalError
        | OutOfMemoryError failure) {
      String reason =
          failure instanceof IOException problem
              ? FileProblems.reason(problem)
              : failure instanceof OutOfMemoryError
                  ? "there is not enough memory"
                  : failure.toString();
      problems.add("The numbers are saved, but " + name + " could not be drawn: " + reason + ".");
      // An older picture would be taken for one of these numbers.
      Files.deleteIfExists(folder.resolve(name));
    }
  }

  /** A sentence for each file that is missing, or that has another name. */
  public List<String> problems() {
    return List.copyOf(problems);
  }
}
