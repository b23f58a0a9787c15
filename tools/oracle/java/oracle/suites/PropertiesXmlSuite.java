package oracle.suites;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.Properties;
import java.util.regex.Pattern;
import oracle.Case;
import oracle.Draw;
import oracle.Suite;

/** Documents, some of them damaged, read by {@link Properties#loadFromXML}. */
public final class PropertiesXmlSuite implements Suite {
  private static final String DOCTYPE = "<!DOCTYPE properties SYSTEM \"http://java.sun.com/dtd/properties.dtd\">";
  private static final String[] CHARACTERS = {
    "a", "b", "\u00e9", "\u65e5", " ", "\t", "\n", "\r", "\r\n", ">", "]]>", "\\u0041", "&lt;", "&gt;", "&amp;",
    "&quot;", "&apos;", "&#10;", "&#13;", "&#x9;", "&#38;lt;", "&#x20AC;", "&#xd83d;&#xde00;", "&#1;",
  };
  private static final Pattern ASTRAL = Pattern.compile("&#x([1-9a-fA-F]\\p{XDigit}{4});");
  private static final String[] MARKUP = {"<![CDATA[<&\r\n]]]>", "<!-- <entry> -->", "<?note a?>", "'", "\""};

  @Override
  public int size() {
    return 300;
  }

  @Override
  public Case draw(Draw draw) {
    String prolog =
        draw.oneOf("", "\n", "<?xml version=\"1.0\"?>", "<?xml version='1.0' encoding='UTF-8' standalone='no'?>\r\n")
            + draw.oneOf("", "<!-- note -->\n")
            + draw.oneOf(DOCTYPE, DOCTYPE, DOCTYPE + "\n", DOCTYPE.replace("SYSTEM", "PUBLIC 'a'\n"), draw.oneOf(DOCTYPE, ""));
    String body = draw.repeat(0, 3, () -> draw.oneOf("", "\n  ", "<!---->") + element(draw));
    if (draw.chance(0.25)) body = draw.damage(body, "<>/&;'\"= a");
    String text = prolog + draw.oneOf("<properties>", "<properties version='1.0' >") + body + "</properties>\n";
    Case drawn = new Case().with("text", text).expect(() -> load(text));
    // Java 17 reads a character past U+FFFF only as two references.
    String mended = ASTRAL.matcher(text).replaceAll(found -> surrogates(Integer.parseInt(found.group(1), 16)));
    return mended.equals(text) ? drawn : drawn.with("mended", Case.attempt(() -> load(mended)));
  }

  private static String surrogates(int codePoint) {
    return String.format("&#%d;&#%d;", (int) Character.highSurrogate(codePoint), (int) Character.lowSurrogate(codePoint));
  }

  private static Properties load(String text) throws IOException {
    Properties properties = new Properties();
    properties.loadFromXML(new ByteArrayInputStream(text.getBytes(StandardCharsets.UTF_8)));
    return properties;
  }

  private static String element(Draw draw) {
    String content = draw.repeat(0, 5, () -> draw.oneOf(draw.chance(0.8) ? CHARACTERS : MARKUP));
    if (draw.chance(0.15)) return "<comment>" + content + "</comment>";
    String quote = draw.charOf("'\"");
    String start = "<entry key" + draw.oneOf("=", " = ") + quote + draw.repeat(0, 3, () -> draw.oneOf(CHARACTERS)) + quote;
    return start + (draw.chance(0.1) ? "/>" : ">" + content + draw.oneOf("</entry>", "</entry\n>"));
  }
}
