package pfclab.text;

import java.util.List;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/** Tells where a comma is a decimal one, as in {@code 0,25}, and where that is ambiguous. */
public final class DecimalComma {
  private static final Pattern THOUSANDS = Pattern.compile("[+-]?[1-9]\\d{0,2},\\d{3}");
  private static final Pattern IN_A_LIST = Pattern.compile("(?<![\\d.])\\d++,\\d++(?!\\.)");
  private static final Pattern OTHER_SEPARATOR = Pattern.compile(",\\s++[^\\s\\]]|;");
  private static final Pattern ASSIGNED = Pattern.compile("[^#=]*+=\\s*+[+-]?\\d++,\\d.*");
  private static final Pattern ALONE_ON_A_LINE =
      Pattern.compile("(?m)^\\h*[-+−]?\\d+,\\d+([eEdD][-+]?\\d+)?\\h*$");

  private DecimalComma() {}

  /** For text that is known to be one number, where a comma can only be a decimal one. */
  public static String toPoint(String number) {
    return number.replace(',', '.');
  }

  /** Refuses a typed number such as {@code 1,500}, whose comma may also separate thousands. */
  static void refuseThousands(String number) {
    if (THOUSANDS.matcher(number).matches()) {
      throw new NumberFormatException(
          "is ambiguous: write " + number.replace(",", "") + " or " + toPoint(number));
    }
  }

  /** The first two items of a list that may have been meant as one number. */
  public static Optional<String> possibleIn(String list) {
    return IN_A_LIST.matcher(list).results().map(MatchResult::group).findFirst();
  }

  /** The same, but only if other items are separated differently, as in {@code [0,25, 3]}. */
  public static Optional<String> likelyIn(String list) {
    return possibleIn(list).filter(number -> OTHER_SEPARATOR.matcher(list).find());
  }

  /** Advice on how to write such a pair of items so that it has one meaning. */
  public static String bothReadings(String pair) {
    return toPoint(pair) + " for one number, or " + pair.replace(",", ", ") + " for two";
  }

  /** Whether a line gives a key such a number, as in {@code epsilon = 0,25}. */
  public static boolean isAssignedIn(String line) {
    return ASSIGNED.matcher(line).matches();
  }

  /** Whether most lines are like {@code 0,25}. No field has two columns of whole numbers. */
  public static boolean fillsColumn(String text) {
    long count = ALONE_ON_A_LINE.matcher(text).results().count();
    return count > 2 && 2 * count > text.lines().filter(line -> !line.isBlank()).count();
  }

  /** The numbers of a list like {@code 0,1 0,2}, whose separators are spaces or semicolons. */
  public static Optional<List<String>> spacedList(String list) {
    List<String> words = Pattern.compile("[\\h;]+").splitAsStream(list).toList();
    return words.size() > 1 && words.stream().allMatch(word -> word.matches("[-−+]?\\d+(,\\d+)?"))
        ? Optional.of(words.stream().map(DecimalComma::toPoint).toList())
        : Optional.empty();
  }
}
