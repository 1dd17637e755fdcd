package pfclab.render.field;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class LegendKeyTest {
  /**
   * A class that holds a key's colour and also lists keys would fail only if the keys load first.
   */
  @Test
  void theKeysCanBeLoadedBeforeAnyPainter() throws Exception {
    List<URL> classes = new ArrayList<>();
    for (String entry : System.getProperty("java.class.path").split(File.pathSeparator, -1)) {
      classes.add(Path.of(entry).toUri().toURL());
    }
    try (URLClassLoader fresh =
        new URLClassLoader(classes.toArray(URL[]::new), ClassLoader.getPlatformClassLoader())) {
      assertThat(Class.forName(LegendKey.class.getName(), true, fresh).getField("CARBON").get(null))
          .hasToString(LegendKey.CARBON.toString());
    }
  }
}
