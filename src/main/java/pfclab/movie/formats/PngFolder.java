package pfclab.movie.formats;

import java.awt.image.BufferedImage;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.DirectoryStream;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Locale;
import pfclab.render.image.Png;
import pfclab.render.image.Provenance;
import pfclab.storage.files.KeptElsewhereException;
import pfclab.storage.files.StagedFile;

/** Numbered PNGs. They gather in a hidden folder, and move into theirs once all are written. */
public final class PngFolder implements FrameSink {
  private static final String FRAMES = "frame-[0-9]*.png";

  private final Path folder;
  private final Path staging;
  private final Provenance provenance;
  private final String pattern;
  private int written;

  public PngFolder(Path folder, int frames, Provenance provenance) throws IOException {
    this.folder = folder.toAbsolutePath();
    this.provenance = provenance;
    pattern = "frame-%0" + Math.max(4, Integer.toString(frames).length()) + "d.png";
    staging = stage(this.folder);
  }

  /** Throws if the frames could not be written there. */
  public static void checkWritable(Path folder) throws IOException {
    Files.delete(stage(folder.toAbsolutePath()));
  }

  private static Path stage(Path folder) throws IOException {
    if (!Files.exists(folder)) {
      return Files.createDirectory(folder.resolveSibling(StagedFile.temporaryName()));
    }
    if (holdsFrames(folder)) {
      throw new FileSystemException(
          folder.toString(),
          null,
          "it holds another movie's frames; choose an empty folder or a new one");
    }
    return Files.createDirectory(folder.resolve(StagedFile.temporaryName()));
  }

  private static boolean holdsFrames(Path folder) throws IOException {
    try (DirectoryStream<Path> frames = Files.newDirectoryStream(folder, FRAMES)) {
      return frames.iterator().hasNext();
    }
  }

  private String nameOf(int frame) {
    return String.format(Locale.ROOT, pattern, frame);
  }

  @Override
  public void write(BufferedImage frame) throws IOException {
    try (OutputStream output =
        new BufferedOutputStream(Files.newOutputStream(staging.resolve(nameOf(++written))))) {
      Png.write(frame, provenance, output);
    }
  }

  @Override
  public void commit() throws IOException {
    if (!Files.exists(folder)) {
      Files.move(staging, folder, StandardCopyOption.ATOMIC_MOVE);
      return;
    }
    if (holdsFrames(folder)) {
      Path kept = Files.move(staging, StagedFile.unusedNameBeside(folder.resolve("frames")));
      throw new KeptElsewhereException(
          "Another movie's frames have appeared in %s meanwhile. These are saved in %s."
              .formatted(folder, kept));
    }
    for (int frame = 1; frame <= written; frame++) {
      Files.move(staging.resolve(nameOf(frame)), folder.resolve(nameOf(frame)));
    }
  }

  @Override
  public void close() throws IOException {
    if (Files.exists(staging)) {
      for (int frame = 1; frame <= written; frame++) {
        Files.deleteIfExists(staging.resolve(nameOf(frame)));
      }
      Files.delete(staging);
    }
  }
}
