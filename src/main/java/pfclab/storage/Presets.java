package pfclab.storage;

import java.util.List;
import java.util.stream.Stream;

/** The scenarios that come with the program. */
public final class Presets {
  /** The presets of one heading in the gallery. */
  public record Topic(String name, List<String> presets) {}

  public static final List<Topic> TOPICS =
      Stream.of(Resources.text("presets/gallery.txt").split("(?m)^\\[", -1))
          .skip(1)
          .map(
              part ->
                  new Topic(
                      part.substring(0, part.indexOf(']')),
                      part.lines()
                          .skip(1)
                          .filter(line -> !line.isBlank())
                          .map(line -> line.replaceFirst(" .*", ""))
                          .toList()))
          .toList();

  /** In the order they are offered. The window opens on the first. */
  public static final List<String> NAMES =
      TOPICS.stream().flatMap(topic -> topic.presets().stream()).toList();

  private Presets() {}

  static String text(String name) {
    return Resources.text("presets/" + name + ".toml");
  }
}
