package pfclab.storage;

import java.util.List;
import java.util.stream.Stream;

/** The scenarios that come with the program. */
public final class Presets {
  /** Some presets in order, under a heading. */
  public record Topic(String name, List<String> presets) {}

  public static final List<Topic> TOPICS = topicsIn("presets/gallery.txt");

  /** The manual's classes, each of which is presented as one sequence. */
  public static final List<Topic> CLASSES = topicsIn("presets/classes.txt");

  /** In the order they are offered. The window opens on the first. */
  public static final List<String> NAMES =
      TOPICS.stream().flatMap(topic -> topic.presets().stream()).toList();

  private Presets() {}

  static String text(String name) {
    return Resources.text("presets/" + name + ".toml");
  }

  private static List<Topic> topicsIn(String resource) {
    return Stream.of(Resources.text(resource).split("(?m)^\\[", -1))
        .skip(1)
        .map(
            part ->
                new Topic(
                    part.substring(0, part.indexOf(']')),
                    part.lines()
                        .skip(1)
                        .filter(line -> !line.isBlank())
                        .map(line -> line.split(" ", 2)[0])
                        .toList()))
        .toList();
  }
}
