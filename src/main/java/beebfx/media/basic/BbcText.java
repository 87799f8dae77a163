package beebfx.media.basic;

import beebfx.files.UserException;
import java.text.Normalizer;
import java.util.Locale;
import java.util.regex.Pattern;

/**
 * Between the host's characters and the BBC's. BBC text is held in strings with one character for
 * each byte. A byte with no printable form, such as a teletext colour, is U+0100 plus its value on
 * the host, so it survives the round trip.
 */
public final class BbcText {
  private static final int POUND = 0x60;
  private static final int STAND_INS = 0x100;
  private static final Pattern LINE_END =
      Pattern.compile("\r\r\n|\r\n|\n\r(?!\n)|[\r\u0085\u2028\u2029]");
  private static final Pattern INVISIBLE =
      Pattern.compile("[\uFEFF\u200B-\u200F\u2060\u00AD\u001A]");

  private BbcText() {}

  public static String toHost(String bbc) {
    StringBuilder host = new StringBuilder();
    for (int i = 0; i < bbc.length(); i++) {
      char code = bbc.charAt(i);
      host.append(
          code == POUND ? '£' : code >= ' ' && code <= '~' ? code : (char) (STAND_INS + code));
    }
    return host.toString();
  }

  /** Gives one newline for any kind of line end, and drops marks that cannot be seen. */
  public static String tidy(String host) {
    return LINE_END.matcher(INVISIBLE.matcher(host).replaceAll("")).replaceAll("\n");
  }

  /**
   * Converts text, undoing what editors and web pages do to quotes, dashes and spaces.
   *
   * @param where how a message should refer to the text; a line number is added
   */
  public static String fromHost(String host, String where) throws UserException {
    StringBuilder bbc = new StringBuilder();
    int lineNumber = 1;
    int openQuote = 0;
    for (int character : tidy(host).codePoints().toArray()) {
      String plain = plainForm(character);
      if (plain.isEmpty()) {
        throw new UserException(
            where
                + ", line "
                + lineNumber
                + ": a BBC Micro has no "
                + describe(character)
                + "; take it out.");
      }
      boolean quote = plain.equals("\"");
      if (quote && openQuote == '"' && character != '"') {
        // Curly quotes inside straight ones are part of the string.
        bbc.append(plain);
      } else if (quote || character == '\n') {
        openQuote = quote && openQuote == 0 ? character : 0;
      }
      lineNumber += character == '\n' ? 1 : 0;
      bbc.append(plain);
    }
    return bbc.toString();
  }

  /** Empty if there is none. */
  private static String plainForm(int character) {
    if (character == '\n' || character == '\t' || (character >= ' ' && character <= '~')) {
      return Character.toString(character);
    }
    int code = character - STAND_INS;
    if (code >= 0 && code <= 0xFF && (code < ' ' || code > '~') && code != '\n' && code != '\r') {
      return Character.toString(code);
    }
    return switch (character) {
      case '£' -> Character.toString(POUND);
      case '‘', '’', '‚', '′' -> "'";
      case '“', '”', '„', '″' -> "\"";
      case '‐', '‑', '–', '—', '−' -> "-";
      case '¦' -> "|";
      case '©' -> "(C)";
      // Odd spaces, ellipses and full-width forms all decompose to plain characters.
      default -> {
        String decomposed =
            Normalizer.normalize(Character.toString(character), Normalizer.Form.NFKC);
        yield decomposed.chars().allMatch(c -> c >= ' ' && c <= '~') ? decomposed : "";
      }
    };
  }

  private static String describe(int character) {
    String code = String.format(Locale.ROOT, "U+%04X", character);
    return Character.isISOControl(character)
        ? code
        : "'" + Character.toString(character) + "' (" + code + ")";
  }
}
