package pfclab.text;

import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import org.apache.commons.text.similarity.LevenshteinDistance;

/** Names as files spell them, and suggestions for misspelt ones. */
public final class Spelling {
  private Spelling() {}

  public static String of(Enum<?> constant) {
    return constant.name().toLowerCase(Locale.ROOT);
  }

  public static String capitalised(String text) {
    return text.isEmpty()
        ? text
        : text.substring(0, 1).toUpperCase(Locale.ROOT) + text.substring(1);
  }

  /** The names of these constants, with commas between them. */
  public static String list(List<? extends Enum<?>> constants) {
    return constants.stream().map(Spelling::of).collect(Collectors.joining(", "));
  }

  /** Ends a message about an unknown name: the nearest known one if any is near, or else all. */
  public static String suggest(String name, Collection<String> known) {
    String nearest =
        Collections.min(known, Comparator.comparingInt(candidate -> distance(name, candidate)));
    boolean near = distance(name, nearest) <= Math.max(2, nearest.length() / 3);
    return near ? "Did you mean " + nearest + "?" : "Allowed: " + String.join(", ", known) + ".";
  }

  /** An abbreviation counts as one mistyped letter. */
  private static int distance(String typed, String known) {
    return typed.length() >= 3 && known.startsWith(typed)
        ? 1
        : LevenshteinDistance.getDefaultInstance().apply(typed, known);
  }

  /** Returns "1 step" or "2 steps", for a noun whose plural ends in s. */
  public static String counted(long count, String noun) {
    return count + " " + noun + (count == 1 ? "" : "s");
  }
}
