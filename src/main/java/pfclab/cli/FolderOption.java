package pfclab.cli;

import java.nio.file.Path;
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

  /** Opens the folder for a command, which prints the folder's notes. */
  OutputFolder open(BaseCommand command) {
    return new OutputFolder(folder, command.spec.name(), command::note);
  }

  Path resolve(String name) {
    return folder.resolve(name);
  }

  @Override
  public String toString() {
    return folder.toString();
  }
}
