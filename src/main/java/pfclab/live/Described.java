package pfclab.live;

import pfclab.document.Document;

/**
 * A branch's document, and the opening that it belongs to.
 *
 * @param present the document with the title, the lesson and the comparison that it has now
 */
record Described(Opening opening, Document present) {}
