package pfclab.live;

import pfclab.document.Document;

/**
 * A branch's document.
 *
 * @param origin as it was opened, which tells one run from another
 * @param present with the title, the lesson and the comparison that it has now
 */
record Described(Document origin, Document present) {
  static Described of(Document opened) {
    return new Described(opened, opened);
  }
}
