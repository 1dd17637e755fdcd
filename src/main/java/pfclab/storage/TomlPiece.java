package pfclab.storage;

import java.util.List;

/**
 * Whole sections of a scenario, without blank lines or comments. The parser needs hundreds of bytes
 * for each letter, so a long file goes through it a piece at a time.
 *
 * @param lines for each of its lines, that line's number in the file
 */
record TomlPiece(String text, List<Integer> lines) {

  /** The number in the file of a line of the piece. Both count from 1. */
  int lineInFile(int own) {
    return lines.get(Math.min(own, lines.size()) - 1);
  }
}
