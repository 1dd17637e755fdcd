package pfclab.storage.files;

import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;

/** A folder of results. Files already in it stay whole until every new one has been written. */
public final class OutputFolder implements Closeable {
  private final Path folder;
  private final List<StagedFile> staged = new ArrayList<>();

  /**
   * Makes the folder, and checks now that these files could be written.
   *
   * @param inputs files that must not be replaced
   */
  public OutputFolder(Path folder, Collection<String> names, List<Path> inputs) {
    this.folder = folder;
    try {
      Files.createDirectories(folder);
      for (String name : names) {
        Path file = folder.resolve(name);
        for (Path input : inputs) {
          if (Files.exists(file) && Files.isSameFile(file, input)) {
            throw new BadInputException(
                "--out %s would replace %s, which this run reads; choose another folder"
                    .formatted(folder, input));
          }
        }
        new StagedFile(file).close();
      }
    } catch (IOException problem) {
      throw FileProblems.unwritable(folder, problem);
    }
  }

  public void write(String name, StagedFile.Content content) throws IOException {
    StagedFile file = new StagedFile(folder.resolve(name));
    staged.add(file);
    content.writeTo(file.output());
    file.finish();
  }

  public void commit() throws IOException {
    for (StagedFile file : staged) {
      file.finish();
    }
    for (StagedFile file : staged) {
      file.commit();
    }
  }

  @Override
  public void close() throws IOException {
    for (StagedFile file : staged) {
      file.close();
    }
  }
}
