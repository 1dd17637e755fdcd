package pfclab.storage.files;

import java.io.IOException;
import java.nio.file.Path;

/** A file could not be replaced, so its new content has another name. The message is complete. */
public final class KeptElsewhereException extends IOException {
  private static final long serialVersionUID = 1;

  public KeptElsewhereException(String message) {
    super(message);
  }

  KeptElsewhereException(Path target, Path kept, IOException cause) {
    super(
        "%s could not be replaced (%s), probably because another program has it open. The result is saved as %s."
            .formatted(target.getFileName(), FileProblems.reason(cause), kept),
        cause);
  }
}
