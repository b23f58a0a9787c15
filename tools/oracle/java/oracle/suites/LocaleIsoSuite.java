package oracle.suites;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Locale.IsoCountryCode;
import java.util.TreeSet;
import oracle.Case;
import oracle.Draw;
import oracle.Suite;

/** The ISO lists and three-letter codes, whole, by first letter. */
public final class LocaleIsoSuite implements Suite {
  private int drawn;

  @Override
  public int size() {
    return 26;
  }

  @Override
  public Case draw(Draw draw) {
    String letter = String.valueOf((char) ('a' + drawn++ % 26));
    String capital = letter.toUpperCase(Locale.ROOT);
    return new Case()
        .with("letter", letter)
        .expect(
            () ->
                List.of(
                    Arrays.stream(Locale.getISOLanguages())
                        .filter(code -> code.startsWith(letter))
                        .map(code -> code + " " + new Locale(code).getISO3Language())
                        .toArray(),
                    Arrays.stream(Locale.getISOCountries())
                        .filter(code -> code.startsWith(capital))
                        .map(code -> code + " " + new Locale("", code).getISO3Country())
                        .toArray(),
                    Arrays.stream(IsoCountryCode.values())
                        .map(type -> new TreeSet<>(Locale.getISOCountries(type)).subSet(capital, capital + "~"))
                        .toArray()));
  }
}
