package beebfx.session;

import beebfx.files.UserException;
import java.util.regex.Pattern;

/** Looks for a pattern in text that keeps growing. */
final class TextSearch {
  /** Short text is searched at every character; longer, at intervals that grow with it. */
  private static final int GROWTH_BETWEEN_SEARCHES = 1024;

  private final Pattern pattern;
  private final StringBuilder text = new StringBuilder();
  private int searchedLength = -1;
  private int callsSinceSearch;
  private boolean found;
  private boolean tooComplex;

  TextSearch(Pattern pattern) {
    this.pattern = pattern;
  }

  void append(int character) {
    text.append((char) character);
    search(false);
  }

  /**
   * Whether the pattern has matched. Call it regularly, so that the end of long text is searched.
   *
   * @param lastChance whether to search now, however recent the last search
   */
  boolean found(boolean lastChance) throws UserException {
    search(lastChance);
    if (tooComplex) {
      throw new UserException(
          "The --until pattern is too complex for this much text; repeat a [class], not a"
              + " (group).");
    }
    return found;
  }

  private void search(boolean now) {
    if (found || tooComplex || searchedLength == text.length()) {
      return;
    }
    if (now || ++callsSinceSearch > text.length() / GROWTH_BETWEEN_SEARCHES) {
      callsSinceSearch = 0;
      searchedLength = text.length();
      try {
        found = pattern.matcher(text).find();
      } catch (StackOverflowError e) {
        tooComplex = true;
      }
    }
  }
}
