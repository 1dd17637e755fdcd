package pfclab.ui.files;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import pfclab.storage.files.StagedFile;
import pfclab.storage.runs.RunFileKind;
import pfclab.ui.state.Work;

/**
 * What the dialog for saving a run suggests.
 *
 * @param file the suggested file, or only its name if no folder is suggested
 * @param reason why the work's own file is not suggested, or an empty string
 */
record SaveQuestion(Path file, String reason) {
  /** The end of the name that is suggested for a lesson for students. */
  static final String FOR_STUDENTS = "-for-students";

  private static final String OF_A_STUDENT = "-my-work";

  /** Looks at the work's file, so it belongs on the Files thread. */
  static SaveQuestion about(Work work) {
    String stem = Choosers.stemOf(work.described().title());
    Path byTitle = Path.of(stem + (work.described().isHandout() ? OF_A_STUDENT : "") + ".pfc");
    if (work.file().isEmpty()) {
      return new SaveQuestion(byTitle, "");
    }
    Path own = work.file().get().toAbsolutePath();
    String name = String.valueOf(own.getFileName());
    RunFileKind kind = RunFileKind.of(own);
    if (kind == RunFileKind.HANDOUT) {
      String lesson = name.replaceFirst("(?i)(" + FOR_STUDENTS + ")?\\.pfc$", "");
      return beside(own.resolveSibling(lesson + OF_A_STUDENT + ".pfc"), "");
    }
    if (!name.toLowerCase(Locale.ROOT).endsWith(".pfc")) {
      return beside(own.resolveSibling(byTitle), "");
    }
    if (Files.exists(own) && work.version().filter(version -> !version.isCurrent()).isPresent()) {
      return beside(own, "Something else has changed its file, so a new name is suggested.");
    }
    return kind == RunFileKind.OLDER_RUN
        ? beside(own, "Its file is of an older format, so a new name is suggested.")
        : new SaveQuestion(own, "");
  }

  /** The dialog's title. It repeats the reason, since the dialog may cover the window's notice. */
  String prompt() {
    return reason.isEmpty() ? "Save the run" : "Save the run. " + reason;
  }

  /** Suggests a name that is free, and leaves out a folder that cannot be written to. */
  private static SaveQuestion beside(Path wanted, String reason) {
    Path free = StagedFile.unusedNameBeside(wanted);
    Path folder = free.getParent();
    return new SaveQuestion(
        folder == null || Files.isWritable(folder) ? free : folder.relativize(free), reason);
  }
}
