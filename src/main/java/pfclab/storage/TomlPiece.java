package pfclab.storage;

import java.util.List;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/**
 * Whole sections of a scenario, without blank lines or comments. The parser needs hundreds of bytes
 * for each letter, so a long file goes through it a piece at a time.
 *
 * @param lines for each of its lines, that line's number in the file
 */
record TomlPiece(String text, List<Integer> lines) {
  private static final Pattern COMMA_IN_A_NUMBER = Pattern.compile("(?<![\\d.])\\d++,\\d++(?!\\.)");

  /** The number in the file of a line of the piece. Both count from 1. */
  int lineInFile(int own) {
    return lines.get(Math.min(own, lines.size()) - 1);
  }

  /** The first thing that may be a number with a decimal comma, such as {@code 0,25}. */
  static Optional<String> commaNumberIn(String text) {
    return COMMA_IN_A_NUMBER.matcher(text).results().map(MatchResult::group).findFirst();
  }
}
