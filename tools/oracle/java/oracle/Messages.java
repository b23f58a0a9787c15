package oracle;

import java.math.BigInteger;
import java.text.AttributedCharacterIterator;
import java.util.ArrayList;
import java.util.Date;
import java.util.List;
import java.util.Locale;
import java.util.TreeSet;

/** Draws messages in Java's syntax, and their arguments. Argument 0 is a number, 1 a text, 2 a date, 3 anything. */
public final class Messages {
  private Messages() {}

  public static final String SYNTAX = "{}'',, 01#|<x";

  /** Locales whose numbers and short dates are the same from CLDR 39 to 48. */
  public static Locale locale(Draw draw) {
    return draw.oneOf(Locale.US, Locale.GERMANY, Locale.JAPAN);
  }

  public static String pattern(Draw draw) {
    return draw.repeat(0, 5, () -> draw.chance(0.45) ? text(draw) : argument(draw));
  }

  public static String text(Draw draw) {
    return draw.oneOf("a", " ", ", ", "it's ", "it''s ", "'{'", "'}'", "}", "'{0}'", "''", "'''", "$& ", "#", "|", "é😀");
  }

  public static String argument(Draw draw) {
    switch (draw.between(0, 5)) {
      case 0:
        return "{" + draw.oneOf("0", "1", "1", "3", "7", "+1", "01", "-0", "١", "1,", "1,,x", "9999") + "}";
      case 1:
        return "{0," + draw.oneOf("number", " Number ", "NUMBER") + numberStyle(draw) + "}";
      case 2:
        return "{2," + draw.oneOf("date", "time") + dateStyle(draw) + "}";
      case 3:
        return "{" + draw.between(0, 3) + draw.oneOf(",number", ",date,yyyy", ",choice,0#a|1#b") + "}";
      default:
        return "{0,choice," + choice(draw) + "}";
    }
  }

  private static String numberStyle(Draw draw) {
    return draw.oneOf(
        "", ",", ",integer", ", Percent ", ",currency", ",#.0", ", #", ",#,##0.00", ",'#'#", ",'{'0", ",{0}", ",0.0E0",
        ",0''", ",#,##0.###", ",::.00");
  }

  private static String dateStyle(Draw draw) {
    return draw.oneOf(",yyyy-MM-dd", ",HH:mm", ", d.M.yyyy", ",'{'yyyy'}'", ",HH 'o''clock'", ",yyyy, MM");
  }

  private static String choice(Draw draw) {
    List<String> branches = new ArrayList<>();
    int limit = draw.between(-1, 1);
    for (int count = draw.between(1, 3); count > 0; count--, limit += draw.between(1, 2)) {
      String start = branches.isEmpty() && draw.chance(0.2) ? "-∞" : draw.oneOf("", " ") + limit;
      branches.add(start + draw.charOf("##<≤") + draw.repeat(0, 3, () -> branchPiece(draw)));
    }
    return String.join("|", branches);
  }

  private static String branchPiece(Draw draw) {
    return draw.oneOf(
        "no", " ", "{0}", "{1}", "{3}", "it''s", "''''", "'{'1'}'", "'{'", "'}'", "'|'", "'#'", "''{1}''", "'''{'''",
        "{0,number,integer}", "{0,number,'#'.0}", "{2,date,yyyy}", "{0,choice,0'#'x'|'2'#'{1}}", "'{0,choice,1<y{0}}'");
  }

  public static Object[] arguments(Draw draw) {
    Object number = draw.oneOf(0, 1, 2, 3, -0.75, 0.5, 1273, 1234.5678, 2.675, Double.NaN, new BigInteger("9".repeat(25)));
    Object text = draw.oneOf("Ana", "", "O'Neil", "{0}", "<b>", "a, b", "12");
    Object date = new Date(draw.betweenLongs(0, 2_000_000_000_000L));
    Object[] all = {number, text, date, draw.oneOf(null, true, 7, "x")};
    return draw.chance(0.15) ? java.util.Arrays.copyOf(all, draw.between(0, 3)) : all;
  }

  /** For each character, itself and its attributes as sorted text, such as {@code 7#0,integer}. */
  public static List<String> attributes(AttributedCharacterIterator text) {
    List<String> characters = new ArrayList<>();
    for (int index = 0; index < text.getEndIndex(); index++) {
      char unit = text.setIndex(index);
      TreeSet<String> names = new TreeSet<>();
      text.getAttributes()
          .forEach((key, value) -> names.add(value == key ? key.toString().replaceAll(".*\\(|\\)", "") : "#" + value));
      characters.add(unit + String.join(",", names));
    }
    return characters;
  }
}
