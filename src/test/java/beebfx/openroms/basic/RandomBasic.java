package beebfx.openroms.basic;

import java.util.List;
import java.util.Random;

/** Makes up commands: the same ones for the same seed. */
final class RandomBasic {
  static final List<String> KEYWORDS =
      List.of(
          """
          ABS ACS ADVAL AND ASC ASN ATN AUTO BGET BPUT CALL CHAIN CHR$ CLEAR CLG CLOSE CLS
          COLOUR COS COUNT DATA DEF DEG DELETE DIM DIV DRAW ELSE END ENDPROC ENVELOPE EOF EOR
          ERL ERR ERROR EVAL EXP EXT FALSE FN FOR GCOL GET GET$ GOSUB GOTO HIMEM IF INKEY INKEY$
          INPUT INSTR( INT LEFT$( LEN LET LINE LIST LN LOAD LOCAL LOG LOMEM MID$( MOD MODE MOVE
          NEW NEXT NOT OFF OLD ON OPENIN OPENOUT OPENUP OR OSCLI PAGE PI PLOT POINT( POS PRINT
          PROC PTR RAD READ REM RENUMBER REPEAT REPORT RESTORE RETURN RIGHT$( RND RUN SAVE SGN
          SIN SOUND SPC SQR STEP STOP STR$ STRING$( TAB( TAN THEN TIME TO TRACE TRUE UNTIL USR
          VAL VDU VPOS WIDTH
          """
              .split("\\s+"));

  /** Makes the variables that the expressions use. */
  static final String SET_UP =
      "A=1.75:B=-1234.5678:A%=77:b%=-100000:A$=\"ABBA1\":DIM Q(1):Q(1)=1/3";

  private static final int LONGEST = 170;

  private final Random random;

  RandomBasic(long seed) {
    random = new Random(seed);
  }

  /** Prints a number, and what its printed digits leave out, so that every bit counts. */
  String arithmetic() {
    return "Z=RND(-%d):Z=%s:PRINT Z,Z-VAL STR$Z"
        .formatted(random.nextInt(1, 1_000_000_000), shortened(number(3)));
  }

  String strings() {
    return "PRINT " + shortened(string(3));
  }

  String format() {
    return "@%%=&%X%02X%02X%02X:PRINT %s%s,STR$(%s)"
        .formatted(
            random.nextInt(2),
            random.nextInt(4),
            random.nextInt(13),
            random.nextInt(20),
            pick("", "-"),
            constant(),
            constant());
  }

  /** Line 10, of keywords, abbreviations, numbers and punctuation in no sensible order. */
  String line() {
    StringBuilder line = new StringBuilder("10" + pick("", " ") + keyword());
    for (int pieces = random.nextInt(10); pieces > 0; pieces--) {
      String word = keyword();
      line.append(
          switch (random.nextInt(8)) {
            case 0, 1 -> word;
            case 2 -> word.substring(0, random.nextInt(word.length()) + 1) + pick(".", ".", "");
            case 3 -> digits(5);
            case 4 -> pick(" ", ":", ",", "GOTO", "THEN");
            default -> characters(" ,:\"&*.()$%=AEXa_`@#", 2);
          });
    }
    return line.toString();
  }

  private String number(int depth) {
    if (depth == 0) {
      return random.nextInt(3) > 0
          ? constant()
          : pick("A ", "B ", "A%", "b%", "PI ", "Q(1)", "RND ", "RND(1)", "RND(1234567890)");
    }
    int less = depth - 1;
    return switch (random.nextInt(16)) {
      case 0, 1 -> number(0);
      case 2 -> number(less) + pick(" AND ", " OR ", " EOR ", " DIV ", " MOD ") + number(less);
      case 3 -> number(less) + pick("<", ">", "=", "<=", ">=", "<>") + number(less);
      case 4, 5 -> pick("", "-", "ABS", "INT", "SGN", "NOT", "DEG", "RAD") + brackets(number(less));
      case 6 -> brackets(number(less)) + "^" + random.nextInt(-4, 10);
      case 7 -> pick("LEN", "ASC", "VAL") + brackets(string(less));
      case 8 -> "INSTR" + brackets(string(less), string(0), count());
      case 9 -> brackets(string(less) + pick("<", "=", ">=") + string(less));
      default -> number(less) + pick("+", "-", "*", "/") + number(less);
    };
  }

  private String string(int depth) {
    if (depth == 0) {
      return pick("A$", '"' + characters("AB1.-", 4) + '"');
    }
    int less = depth - 1;
    return switch (random.nextInt(6)) {
      case 0 -> string(0);
      case 1 -> string(less) + "+" + string(less);
      case 2 -> pick("STR$", "STR$~") + brackets(number(less));
      case 3 -> pick("LEFT$", "RIGHT$", "MID$") + brackets(string(less), count());
      case 4 -> "MID$" + brackets(string(less), count(), count());
      default -> "STRING$" + brackets(count(), string(less));
    };
  }

  private String constant() {
    return switch (random.nextInt(8)) {
      case 0, 1 -> digits(3);
      case 2 -> digits(12);
      case 3 -> "&%X ".formatted(random.nextInt() >>> random.nextInt(32));
      case 4 -> pick("2147483647", "&80000000 ", "32767", "32768", "0", ".5", "1E38", "1E-38");
      case 5 -> digits(5) + "." + digits(11) + "E" + random.nextInt(-30, 20);
      default -> digits(5) + "." + digits(11);
    };
  }

  private String count() {
    return Integer.toString(random.nextInt(-1, 8));
  }

  private String keyword() {
    return KEYWORDS.get(random.nextInt(KEYWORDS.size()));
  }

  private String digits(int most) {
    return random.nextInt(10) + characters("0123456789", most - 1);
  }

  private String characters(String choice, int most) {
    StringBuilder text = new StringBuilder();
    for (int count = random.nextInt(most + 1); count > 0; count--) {
      text.append(choice.charAt(random.nextInt(choice.length())));
    }
    return text.toString();
  }

  private String pick(String... choices) {
    return choices[random.nextInt(choices.length)];
  }

  private static String brackets(String... parts) {
    return "(" + String.join(",", parts) + ")";
  }

  private static String shortened(String expression) {
    return expression.substring(0, Math.min(LONGEST, expression.length()));
  }
}
