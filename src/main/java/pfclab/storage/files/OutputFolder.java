package pfclab.storage.files;

import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Stream;

/**
 * A folder that one command fills with results. It serves one thread at a time.
 *
 * <p>A file is the command's own only if its {@link FolderRecord} lists it, unchanged. Its own
 * earlier results wait in {@code previous} while the new ones are written, and are deleted once
 * those are complete. Any other file is never deleted or replaced: if it is in the way, it moves to
 * {@code set-aside} for good.
 */
public final class OutputFolder implements Closeable {
  private static final int MOST_NAMES_IN_A_NOTE = 8;

  private final Path folder;
  private final FolderRecord record;
  private final Consumer<String> notes;
  private final SideFolder previous;
  private final SideFolder setAside;
  private final Map<String, Permissions> permissions = new HashMap<>();
  private final List<String> problems = new ArrayList<>();
  private List<Path> inputs = List.of();

  /**
   * Makes the folder if need be, and keeps other runs of this command out until it is closed.
   *
   * @param notes is told at once of each file that is set aside for good, or could mislead
   */
  public OutputFolder(Path folder, String command, Consumer<String> notes) {
    this.folder = folder;
    this.notes = notes;
    previous = new SideFolder(folder.resolve("previous"));
    setAside = new SideFolder(folder.resolve("set-aside"));
    try {
      if (!Files.isDirectory(folder)) {
        Files.createDirectories(folder);
      }
      record = new FolderRecord(folder, command);
    } catch (IOException problem) {
      throw FileProblems.unwritable(folder, problem);
    }
  }

  /**
   * Checks now that files of these names could be written.
   *
   * @param inputs files that must be neither replaced nor moved
   */
  public void check(Collection<String> names, List<Path> inputs) {
    this.inputs = inputs;
    try {
      for (String name : names) {
        if (isAmong(inputs, resolve(name))) {
          throw new BadInputException(
              "--out %s would replace %s, which this run reads; choose another folder"
                  .formatted(folder, resolve(name)));
        }
        if (!Files.isSymbolicLink(resolve(name))) {
          new StagedFile(resolve(name)).close();
        }
      }
    } catch (IOException problem) {
      throw FileProblems.unwritable(folder, problem);
    }
  }

  public static boolean isAmong(List<Path> files, Path file) throws IOException {
    for (Path other : files) {
      if (Files.exists(file) && Files.exists(other) && Files.isSameFile(file, other)) {
        return true;
      }
    }
    return false;
  }

  public Path resolve(String name) {
    return folder.resolve(name);
  }

  /** Whether this command wrote the file, and nothing has changed it since. */
  public boolean owns(String name) throws IOException {
    return record.lists(resolve(name));
  }

  /** The names of all the files that this command {@link #owns}, except for the inputs. */
  public List<String> ownFiles() throws IOException {
    List<String> own = new ArrayList<>();
    for (String name : namesBesideTheInputs()) {
      if (owns(name)) {
        own.add(name);
      }
    }
    return own;
  }

  /**
   * Moves the earlier results, and any other file that has one of these names, out of the way.
   *
   * @param stays picks the earlier results that belong with the new ones
   */
  public void makeWay(Collection<String> names, Predicate<String> stays) throws IOException {
    List<String> inTheWay = new ArrayList<>();
    for (String name : namesBesideTheInputs()) {
      if (!owns(name)) {
        if (names.contains(name)) {
          inTheWay.add(name);
        }
      } else if (!stays.test(name)) {
        moveOrRefuse(name, previous);
      }
    }
    setAside(inTheWay, whyInTheWay(inTheWay));
  }

  /** Moves these files away for good. The note that says so ends with the reason. */
  public void setAside(List<String> unwanted, String reason) throws IOException {
    for (String name : unwanted) {
      moveOrRefuse(name, setAside);
    }
    noteSetAside(unwanted, reason);
  }

  /** Tells of files that stay in the folder and are named like results, but are not on record. */
  public void noteLookalikes(Predicate<String> looksLikeAResult) throws IOException {
    List<String> found = new ArrayList<>();
    for (String name : namesBesideTheInputs()) {
      if (looksLikeAResult.test(name) && !owns(name)) {
        found.add(name);
      }
    }
    if (!found.isEmpty()) {
      notes.accept(
          "%s also holds %s, which may not belong with these results, and which pfclab leaves alone."
              .formatted(folder, listOf(found)));
    }
  }

  private List<String> namesBesideTheInputs() throws IOException {
    List<String> found = new ArrayList<>();
    try (Stream<Path> files = Files.list(folder)) {
      for (Path file : files.sorted().toList()) {
        if (!isAmong(inputs, file)) {
          found.add(String.valueOf(file.getFileName()));
        }
      }
    }
    return found;
  }

  private void moveOrRefuse(String name, SideFolder side) throws IOException {
    try {
      move(name, side);
    } catch (IOException problem) {
      previous.putBack();
      throw new BadInputException(
          "%s cannot be moved (%s), and another program may have it open. Close it, or choose another folder.%s"
              .formatted(
                  resolve(name),
                  FileProblems.reason(problem),
                  setAside.files().isEmpty()
                      ? ""
                      : " Other files that were in the way are in " + setAside.path() + "."),
          problem);
    }
  }

  private void move(String name, SideFolder side) throws IOException {
    if (!Files.isSymbolicLink(resolve(name)) && Files.isWritable(resolve(name))) {
      Permissions.of(resolve(name)).ifPresent(old -> permissions.put(name, old));
    }
    side.take(resolve(name));
  }

  private static String whyInTheWay(List<String> files) {
    return files.size() == 1
        ? "It was in the way, and pfclab has no record of writing it as it is now."
        : "They were in the way, and pfclab has no record of writing them as they are now.";
  }

  private void noteSetAside(List<String> moved, String reason) {
    if (!moved.isEmpty()) {
      notes.accept(
          "The earlier %s %s now in %s, where nothing is ever deleted. %s"
              .formatted(listOf(moved), moved.size() == 1 ? "is" : "are", setAside.path(), reason));
    }
  }

  private static String listOf(List<String> files) {
    int shown = Math.min(files.size() - 1, MOST_NAMES_IN_A_NOTE - 1);
    int rest = files.size() - shown;
    return (shown == 0 ? "" : String.join(", ", files.subList(0, shown)) + " and ")
        + (rest == 1 ? files.get(shown) : rest + " more files");
  }

  /** Deletes the earlier results, except any that the user has changed while they waited. */
  public void discardEarlier() throws IOException {
    for (Path file : previous.files()) {
      if (!Files.exists(file) || record.listedAtFirst(file)) {
        previous.delete(file);
      }
    }
  }

  /** Says where the earlier results are, if any are still waiting. */
  public Optional<String> earlierResults() {
    return previous.files().isEmpty()
        ? Optional.empty()
        : Optional.of(
            "The results that were in " + folder + " before are kept in " + previous.path() + ".");
  }

  /** Writes a result, which gets its name as soon as it is whole. */
  public void write(String name, StagedFile.Content content) throws IOException {
    try {
      clear(name);
    } catch (IOException refused) {
      Path beside = StagedFile.unusedNameBeside(resolve(name));
      StagedFile.replace(beside, content);
      problems.add(
          String.valueOf(new KeptElsewhereException(resolve(name), beside, refused).getMessage()));
      return;
    }
    try (StagedFile file = new StagedFile(resolve(name))) {
      fill(file, name, content);
      file.commit();
    } catch (KeptElsewhereException kept) {
      problems.add(String.valueOf(kept.getMessage()));
    }
  }

  /**
   * Writes the results so far, in case the process is killed. A failure is passed over: the work is
   * worth more than this copy, and {@link #write} reports a cause that lasts.
   */
  public void writeDraft(String name, StagedFile.Content content) {
    try {
      clear(name);
      try (StagedFile file = new StagedFile(resolve(name))) {
        fill(file, name, content);
        file.commitOrFail();
      }
    } catch (IOException passedOver) {
      // The last draft stays.
    }
  }

  /** Sets aside a file that has appeared or changed under this name while the command ran. */
  private void clear(String name) throws IOException {
    if (Files.exists(resolve(name), LinkOption.NOFOLLOW_LINKS) && !owns(name)) {
      move(name, setAside);
      noteSetAside(List.of(name), whyInTheWay(List.of(name)));
    }
  }

  private void fill(StagedFile file, String name, StagedFile.Content content) throws IOException {
    if (!Files.exists(resolve(name)) && permissions.containsKey(name)) {
      permissions.get(name).giveTo(file.temporaryPath());
    }
    record.write(name, content, file.output());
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
      if (owns(name)) {
        Files.delete(resolve(name));
      }
    }
  }

  /** A sentence for each file that is missing, or that has another name. */
  public List<String> problems() {
    return List.copyOf(problems);
  }

  @Override
  public void close() throws IOException {
    record.close();
  }
}
