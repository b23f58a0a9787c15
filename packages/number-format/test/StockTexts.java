import java.io.PrintStream;
import java.text.NumberFormat;
import java.util.*;

/** Prints what each locale's stock formats write for the given numbers: the tag, the style, the number and the text. */
public final class StockTexts {
  public static void main(String[] numbers) throws Exception {
    PrintStream out = new PrintStream(System.out, false, "UTF-8");
    for (Locale locale : NumberFormat.getAvailableLocales()) {
      NumberFormat euros = NumberFormat.getCurrencyInstance(locale);
      euros.setCurrency(Currency.getInstance("EUR"));
      Map<String, NumberFormat> formats =
          Map.of(
              "decimal", NumberFormat.getNumberInstance(locale),
              "integer", NumberFormat.getIntegerInstance(locale),
              "percent", NumberFormat.getPercentInstance(locale),
              "currency", euros);
      for (String style : formats.keySet()) {
        for (String number : numbers) {
          String text = formats.get(style).format(Long.parseLong(number));
          out.println(String.join("\t", locale.toLanguageTag(), style, number, text));
        }
      }
    }
    out.flush();
  }
}
