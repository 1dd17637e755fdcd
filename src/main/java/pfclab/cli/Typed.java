package pfclab.cli;

import java.util.List;
import pfclab.storage.files.BadInputException;
import pfclab.text.Decimal;
import pfclab.text.Spelling;

/** Reads the values of options as people type them. */
final class Typed {
  private Typed() {}

  static double number(String option, String typed) {
    try {
      double value = Decimal.parse(typed);
      if (Double.isInfinite(value)) {
        throw new NumberFormatException("is too large");
      }
      return value + 0.0;
    } catch (NumberFormatException problem) {
      throw new BadInputException(option + " " + typed + " " + problem.getMessage(), problem);
    }
  }

  static <T extends Enum<T>> T word(String option, String typed, List<T> allowed) {
    return allowed.stream()
        .filter(word -> Spelling.of(word).equalsIgnoreCase(typed.strip()))
        .findAny()
        .orElseThrow(
            () ->
                new BadInputException(
                    option + " " + typed + " must be one of " + Spelling.list(allowed)));
  }
}
