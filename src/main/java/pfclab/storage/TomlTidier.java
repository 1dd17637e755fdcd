package pfclab.storage;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import pfclab.storage.files.BadInputException;

/**
 * Undoes what word processors and typing do to TOML: curly quotes, typographic minus signs, odd
 * spaces, and ".5". Strings and comments stay as they are, and so does the numbering of lines.
 */
final class TomlTidier {
  /** Deeper than any scenario needs, and shallow enough for the parser's recursion. */
  private static final int MAX_NESTING = 8;

  private final String source;
  private final String text;
  private final StringBuilder tidy = new StringBuilder();
  private int position;
  private int nesting;

  private TomlTidier(String source, String text) {
    this.source = source;
    this.text = text;
  }

  static String tidy(String source, String text) {
    TomlTidier tidier = new TomlTidier(source, text);
    while (tidier.position < text.length()) {
      tidier.next();
    }
    return tidier.tidy.toString();
  }

  private void next() {
    char letter = text.charAt(position);
    switch (letter) {
      case '#' -> copyTo(endOfLine());
      case '"', '\'' -> copyTo(endOfString(letter));
      case '“', '”', '„' -> straighten("“”\"");
      case '‘', '’' -> straighten("‘’'");
      case '−', '–' -> replaceWith("-");
      case '\u200B', '\uFEFF' -> replaceWith("");
      case '.' -> replaceWith(bareDecimalPoint());
      default -> {
        nesting +=
            "[{".indexOf(letter) >= 0 ? 1 : "]}".indexOf(letter) >= 0 && nesting > 0 ? -1 : 0;
        if (nesting > MAX_NESTING) {
          long line = 1 + tidy.chars().filter(c -> c == '\n').count();
          throw new BadInputException(source + ":" + line + ": too many brackets are open");
        }
        replaceWith(Character.isSpaceChar(letter) ? " " : String.valueOf(letter));
      }
    }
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
  private void straighten(String quotes) {
    Matcher string =
        Pattern.compile("(.*?)[" + quotes + "](?=\\h*(#.*)?$)")
            .matcher(text)
            .region(position + 1, endOfLine());
    if (string.lookingAt()) {
      tidy.append(ScenarioWriter.quoted(string.group(1)));
      position = string.end();
    } else {
      copyTo(position + 1);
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
    int end = text.indexOf('\n', position);
    return end < 0 ? text.length() : end;
  }

  private void copyTo(int end) {
    tidy.append(text, position, end);
    position = end;
  }

  private void replaceWith(String replacement) {
    tidy.append(replacement);
    position++;
  }
}
