package pfclab.text;

import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.Locale;
import java.util.stream.IntStream;

/** Names as files spell them, and suggestions for misspelt ones. */
public final class Spelling {
  private Spelling() {}

  public static String of(Enum<?> constant) {
    return constant.name().toLowerCase(Locale.ROOT);
  }

  /** Ends a message about an unknown name: the nearest known one if any is near, or else all. */
  public static String suggest(String name, Collection<String> known) {
    String nearest =
        Collections.min(known, Comparator.comparingInt(candidate -> distance(name, candidate)));
    boolean near =
        distance(name, nearest) <= Math.max(2, nearest.length() / 3)
            || (name.length() >= 3 && nearest.startsWith(name));
    return near ? "Did you mean " + nearest + "?" : "Allowed: " + String.join(", ", known) + ".";
  }

  /** Levenshtein's distance. An abbreviation counts as one slip. */
  private static int distance(String typed, String known) {
    if (typed.length() >= 3 && known.startsWith(typed)) {
      return 1;
    }
    int[] row = IntStream.rangeClosed(0, known.length()).toArray();
    for (int i = 0; i < typed.length(); i++) {
      int diagonal = row[0]++;
      for (int j = 1; j < row.length; j++) {
        int replaced = diagonal + (typed.charAt(i) == known.charAt(j - 1) ? 0 : 1);
        diagonal = row[j];
        row[j] = Math.min(replaced, Math.min(row[j], row[j - 1]) + 1);
      }
    }
    return row[known.length()];
  }
}
