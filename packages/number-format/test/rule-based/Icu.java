import com.ibm.icu.text.DecimalFormatSymbols;
import com.ibm.icu.text.RuleBasedNumberFormat;
import com.ibm.icu.util.ULocale;
import java.io.BufferedReader;
import java.io.InputStreamReader;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;

/**
 * Each line of input is a locale, rule text and numbers, between tabs. For each public rule set and number, a line of
 * output is what ICU4J writes, with the symbols of English: those of other locales change between releases of CLDR.
 */
public final class Icu {
  public static void main(String[] args) {
    PrintStream out = new PrintStream(System.out, false, StandardCharsets.UTF_8);
    new BufferedReader(new InputStreamReader(System.in, StandardCharsets.UTF_8)).lines().forEach(line -> {
      String[] fields = line.split("\t");
      RuleBasedNumberFormat format = new RuleBasedNumberFormat(fields[1], ULocale.forLanguageTag(fields[0]));
      format.setDecimalFormatSymbols(new DecimalFormatSymbols(ULocale.US));
      for (String ruleSet : format.getRuleSetNames()) {
        for (String number : fields[2].split(" ")) {
          try {
            out.println(number.contains(".")
                ? format.format(Double.parseDouble(number), ruleSet)
                : format.format(Long.parseLong(number), ruleSet));
          } catch (IllegalStateException noRule) {
            out.println("NO_RULE");
          }
        }
      }
    });
    out.flush();
  }
}
