package pfclab.movie;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import pfclab.movie.formats.PngFolder;
import pfclab.render.image.Provenance;

class PngFolderTest {
  @TempDir Path out;

  @Test
  void twoMoviesIntoOneFolderAtOnceAreBothKeptAndNotMixed() throws IOException {
    BufferedImage frame = new BufferedImage(2, 2, BufferedImage.TYPE_INT_RGB);
    Provenance none = new Provenance("", "");
    try (PngFolder first = new PngFolder(out, 1, none);
        PngFolder second = new PngFolder(out, 10_000, none)) {
      first.write(frame);
      second.write(frame);
      first.commit();
      assertThatThrownBy(second::commit).hasMessageContaining(out.resolve("frames").toString());
    }
    assertThat(out.toFile().list()).containsExactlyInAnyOrder("frame-0001.png", "frames");
    assertThat(out.resolve("frames/frame-00001.png")).exists();
  }
}
