package pfclab.cli;

import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import pfclab.storage.files.OutputFolder;
import picocli.CommandLine.Option;

/** Where a command with several results puts them. */
final class FolderOption {
  @Option(
      names = "--out",
      required = true,
      paramLabel = "DIR",
      description = "The folder for the results. It is made if need be.")
  private Path folder;

  /** Checks that these files can be written there, and that none of them is one of the inputs. */
  OutputFolder open(Collection<String> names, List<Path> inputs) {
    return new OutputFolder(folder, names, inputs);
  }

  Path resolve(String name) {
    return folder.resolve(name);
  }

  @Override
  public String toString() {
    return folder.toString();
  }
}
