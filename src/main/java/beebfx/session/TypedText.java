package beebfx.session;

import java.util.Locale;

/** Undoes what editors and web pages do to plain text. */
final class TypedText {
  private TypedText() {}

  /** One newline for any kind of line end, straight quotes and dashes, and no byte-order mark. */
  static String plain(String text) {
    return text.replaceAll("\r\n|\n\r(?!\n)|\r", "\n")
        .replaceAll("[‘’]", "'")
        .replaceAll("[“”]", "\"")
        .replaceAll("[–—−]", "-")
        .replace('\u00A0', ' ')
        .replace("\uFEFF", "");
  }

  static String describe(int character) {
    String code = String.format(Locale.ROOT, "U+%04X", character);
    return Character.isISOControl(character)
        ? code
        : "'" + Character.toString(character) + "' (" + code + ")";
  }
}
