package pfclab.storage;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import pfclab.storage.files.BadInputException;
import pfclab.text.DecimalComma;

/**
 * Undoes what word processors and typing do to TOML: curly quotes, typographic minus signs, odd
 * spaces, and ".5". Strings stay as they are.
 */
final class TomlTidier {
  /** Deeper than any scenario needs, and shallow enough for the parser's recursion. */
  private static final int MAX_NESTING = 8;

  /** The longest section that the program writes, a stroke, has about 600,000 letters. */
  static final int LONGEST_PIECE = 1 << 20;

  private static final int USUAL_PIECE = 1 << 15;
  private static final Pattern CURLY_DOUBLE = Pattern.compile("(.*?)[“”\"](?=\\h*+(#.*)?$)");
  private static final Pattern CURLY_SINGLE = Pattern.compile("(.*?)[‘’'](?=\\h*+(#.*)?$)");

  private final String source;
  private final String text;
  private final long longestPiece;
  private final List<TomlPiece> pieces = new ArrayList<>();
  private final StringBuilder tidy = new StringBuilder();
  private final List<Integer> lines = new ArrayList<>();
  private int position;
  private int line = 1;
  private int endOfLine = -1;
  private int nesting;
  private int innermostList = -1;

  private TomlTidier(String source, String text, long longestPiece) {
    this.source = source;
    this.text = text;
    this.longestPiece = Math.min(LONGEST_PIECE, longestPiece);
  }

  static List<TomlPiece> tidy(String source, String text, long longestPiece) {
    TomlTidier tidier = new TomlTidier(source, text, longestPiece);
    while (tidier.position < text.length()) {
      tidier.next();
    }
    tidier.endPiece();
    return tidier.pieces;
  }

  private void endPiece() {
    lines.add(line);
    pieces.add(new TomlPiece(tidy.toString(), List.copyOf(lines)));
    tidy.setLength(0);
    lines.clear();
  }

  private boolean isAtStartOfLine() {
    return tidy.isEmpty() || tidy.charAt(tidy.length() - 1) == '\n';
  }

  private BadInputException invalid(String reason) {
    return new BadInputException(source + ":" + line + ": " + reason);
  }

  private void next() {
    char letter = text.charAt(position);
    switch (letter) {
      case '#' -> position = endOfLine();
      // Text that is copied from a web page or a chat may keep its code fence.
      case '`' -> {
        if (isAtStartOfLine() && text.startsWith("```", position)) {
          position = endOfLine();
        } else {
          copyTo(position + 1);
        }
      }
      case '\n' -> {
        if (isAtStartOfLine()) {
          position++;
          line++;
        } else {
          copyTo(position + 1);
        }
      }
      case '[', '{' -> open();
      case ']', '}' -> close();
      case '"', '\'' -> copyTo(endOfString(letter));
      case '“', '”', '„' -> straighten(CURLY_DOUBLE);
      case '‘', '’' -> straighten(CURLY_SINGLE);
      case '−', '–' -> replaceWith("-");
      case '.' -> replaceWith(bareDecimalPoint());
      default -> replaceWith(plain(letter));
    }
    if (tidy.length() > longestPiece) {
      throw invalid("a section may have at most " + longestPiece + " characters");
    }
  }

  /** Pasted text brings unusual spaces, and invisible characters such as a zero-width space. */
  private String plain(char letter) {
    if (Character.isSpaceChar(letter) || letter == '\t') {
      return isAtStartOfLine() ? "" : " ";
    }
    return Character.getType(letter) == Character.FORMAT ? "" : String.valueOf(letter);
  }

  private void open() {
    if (nesting == 0 && isAtStartOfLine() && tidy.length() > USUAL_PIECE) {
      endPiece();
    }
    if (++nesting > MAX_NESTING) {
      throw invalid("too many brackets are open");
    }
    innermostList = text.charAt(position) == '[' ? tidy.length() : -1;
    copyTo(position + 1);
  }

  private void close() {
    String list = innermostList < 0 ? "" : tidy.substring(innermostList);
    Optional<String> number = DecimalComma.likelyIn(list);
    if (number.isPresent()) {
      String advice = DecimalComma.bothReadings(number.get());
      throw invalid(number.get() + " in a list is ambiguous: write " + advice);
    }
    innermostList = -1;
    nesting = Math.max(0, nesting - 1);
    copyTo(position + 1);
  }

  private String bareDecimalPoint() {
    char before = tidy.isEmpty() ? ' ' : tidy.charAt(tidy.length() - 1);
    char after = position + 1 < text.length() ? text.charAt(position + 1) : '\n';
    if (Character.isDigit(after) && " \t=[,+-".indexOf(before) >= 0) {
      return "0.";
    }
    return Character.isDigit(before) && " \t\n,]eE#".indexOf(after) >= 0 ? ".0" : ".";
  }

  /** The string ends at the last quote of its line that only a comment follows. */
  private void straighten(Pattern curly) {
    Matcher string =
        curly
            .matcher(text)
            .region(position + 1, (int) Math.min(endOfLine(), position + longestPiece));
    if (string.lookingAt()) {
      tidy.append(TomlLines.quoted(string.group(1)));
      position = string.end();
    } else {
      copyTo(endOfLine());
    }
  }

  private int endOfString(char quote) {
    String triple = String.valueOf(quote).repeat(3);
    String closing = text.startsWith(triple, position) ? triple : String.valueOf(quote);
    int limit = closing.length() == 1 ? endOfLine() : text.length();
    for (int i = position + closing.length(); i < limit; i++) {
      if (text.startsWith(closing, i)
          && !(closing.length() == 3 && text.startsWith(closing, i + 1))) {
        return i + closing.length();
      }
      if (quote == '"' && text.charAt(i) == '\\') {
        i++;
      }
    }
    return limit;
  }

  private int endOfLine() {
    if (endOfLine < position) {
      int end = text.indexOf('\n', position);
      endOfLine = end < 0 ? text.length() : end;
    }
    return endOfLine;
  }

  private void copyTo(int end) {
    for (; position < end && tidy.length() <= longestPiece; position++) {
      tidy.append(text.charAt(position));
      if (text.charAt(position) == '\n') {
        lines.add(line++);
      }
    }
  }

  private void replaceWith(String replacement) {
    tidy.append(replacement);
    position++;
  }
}
