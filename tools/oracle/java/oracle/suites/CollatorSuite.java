package oracle.suites;

import java.text.Collator;
import java.util.List;
import java.util.Locale;
import oracle.Case;
import oracle.Draw;
import oracle.Suite;

/** Two like words at every strength, in the letters of a language that the JDK's rules and CLDR order alike. */
public final class CollatorSuite implements Suite {
  private static final String[][] ALPHABETS = {
    {"en-US", "a A b B e E é É o ö z 1 9"},
    {"de-DE", "a A ä Ä o ö u ü s z"},
    {"es-ES", "c h l n N ñ Ñ o ó z"},
    {"sv-SE", "a A å Å ä ö Ö o z"},
    {"pl-PL", "a ą Ą b c ć l ł z ź ż"},
    {"tr-TR", "c ç g ğ ı I i İ s ş"},
    {"ru-RU", "а А б е ж я Я"},
    {"und", "a A b e é z"},
  };

  @Override
  public Case draw(Draw draw) {
    String[] alphabet = draw.oneOf(ALPHABETS);
    String[] letters = alphabet[1].split(" ");
    String stem = draw.repeat(0, 2, () -> draw.oneOf(letters));
    String source = stem + draw.repeat(0, 2, () -> draw.oneOf(letters));
    String target = draw.chance(0.2) ? source.toUpperCase(Locale.ROOT) : stem + draw.repeat(0, 2, () -> draw.oneOf(letters));
    Collator collator = Collator.getInstance(Locale.forLanguageTag(alphabet[0]));
    collator.setStrength(draw.between(Collator.PRIMARY, Collator.IDENTICAL));
    collator.setDecomposition(draw.between(Collator.NO_DECOMPOSITION, Collator.FULL_DECOMPOSITION));
    return new Case()
        .with("locale", alphabet[0])
        .with("settings", List.of(collator.getStrength(), collator.getDecomposition()))
        .with("source", source)
        .with("target", target)
        .expect(
            () ->
                List.of(
                    Integer.signum(collator.compare(source, target)),
                    collator.equals(source, target),
                    Integer.signum(collator.getCollationKey(source).compareTo(collator.getCollationKey(target)))));
  }
}
