package pfclab.storage.files;

import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;

/** Decodes text in whichever encoding an editor saved it: UTF-8, UTF-16 or Windows-1252. */
public final class TextDecoder {
  private TextDecoder() {}

  /** Returns the text with no byte-order mark, and with "\n" ending its lines. */
  public static String decode(byte[] bytes) {
    String text = new String(bytes, charsetOf(bytes));
    return (text.startsWith("\uFEFF") ? text.substring(1) : text).replaceAll("\r{0,2}\n|\r", "\n");
  }

  private static Charset charsetOf(byte[] bytes) {
    if (bytes.length >= 2) {
      // With no mark, the zero half of a first ASCII letter gives UTF-16 away.
      if ((bytes[0] == (byte) 0xFF && bytes[1] == (byte) 0xFE)
          || (bytes[0] != 0 && bytes[1] == 0)) {
        return StandardCharsets.UTF_16LE;
      }
      if ((bytes[0] == (byte) 0xFE && bytes[1] == (byte) 0xFF)
          || (bytes[0] == 0 && bytes[1] != 0)) {
        return StandardCharsets.UTF_16BE;
      }
    }
    try {
      StandardCharsets.UTF_8.newDecoder().decode(ByteBuffer.wrap(bytes));
      return StandardCharsets.UTF_8;
    } catch (CharacterCodingException notUtf8) {
      return Charset.forName("windows-1252");
    }
  }
}
