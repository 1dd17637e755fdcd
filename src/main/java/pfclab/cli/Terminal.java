package pfclab.cli;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;

/** What can be learnt about the terminal that the program writes to. */
final class Terminal {
  private Terminal() {}

  static Charset charset() {
    String name = System.getProperty("stdout.encoding", System.getProperty("sun.stdout.encoding"));
    return name != null && Charset.isSupported(name)
        ? Charset.forName(name)
        : StandardCharsets.UTF_8;
  }

  static boolean isStandardError() {
    try {
      return Files.readSymbolicLink(Path.of("/proc/self/fd/2"))
          .toString()
          .matches("/dev/(pts/|tty).*");
    } catch (IOException notLinux) {
      // The JVM names an encoding for this stream only when it is a terminal.
      return System.getProperty("sun.stderr.encoding") != null || hasConsole();
    }
  }

  /** Java 22 to 24 always report a console, so with them progress may end up in a log. */
  @SuppressWarnings("SystemConsoleNull")
  private static boolean hasConsole() {
    return System.console() != null;
  }
}
