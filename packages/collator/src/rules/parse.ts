// Cuts rule text into its rules.
import { checkLimit, checkPattern, foundAt, ParseError } from '@x/base';

/** `<`, `;` and `,` are a primary, secondary and tertiary difference, `=` is none, and `&` resets the place. */
export type Relation = '<' | ';' | ',' | '=' | '&';

export interface Rule {
  readonly relation: Relation;
  /** Decomposed, and without quotes and white space. A modifier, `@` or `!`, is still at its end. */
  readonly text: string;
  /** Where the relation stands in the rule text. */
  readonly offset: number;
}

/** Placing a rule takes time in proportion to the rules before it. The JDK's longest table has a quarter of this. */
const MAX_RULES = 65_535;

const RELATION = /[<;,=&]/;
/** Java quirk: a vertical tab is text, and so are the modifiers `@` and `!`. */
const WHITE_SPACE = /[\t\n\f\r ]/;
const PUNCTUATION = /["-/:-?[-`{-~]/;
const QUOTE = "'";

export function badRule(reason: string, rules: string, offset: number): ParseError {
  return new ParseError('BAD_COLLATION_RULE', reason, rules, offset);
}

export function parseRules(rules: string): Rule[] {
  checkPattern(rules);
  if (rules === '') throw badRule('Expected rules such as "< a < b", but found none', rules, 0);
  const parsed: { -readonly [Member in keyof Rule]: Rule[Member] }[] = [];
  const checkHasText = (index: number): void => {
    if (parsed.at(-1)?.text !== '') return;
    throw badRule(`Expected text after ${parsed.at(-1)!.relation}, found ${foundAt(rules, index)}`, rules, index);
  };

  for (let index = 0; index < rules.length; index++) {
    const char = rules.charAt(index);
    if (WHITE_SPACE.test(char)) continue;
    if (RELATION.test(char)) {
      checkHasText(index);
      parsed.push({ relation: char as Relation, text: '', offset: index });
      checkLimit('TOO_MANY_COLLATION_RULES', 'Count of rules', parsed.length, MAX_RULES);
      continue;
    }
    const rule = parsed.at(-1);
    if (!rule) throw badRule(`Expected one of < ; , = &, found ${foundAt(rules, index)}`, rules, index);
    if (char === QUOTE) {
      if (index === rules.length - 1) throw badRule('Expected text after the quote', rules, index);
      // The first character in quotes is always text, so ''' is a quote. Open quotes end with the rules.
      const closing = rules.indexOf(QUOTE, index + 2);
      const end = closing < 0 ? rules.length : closing;
      rule.text += rules.slice(index + 1, end);
      index = end;
    } else if (PUNCTUATION.test(char)) {
      throw badRule(`Expected punctuation to be in quotes, as in '${char}'`, rules, index);
    } else {
      rule.text += char;
    }
  }
  checkHasText(rules.length);
  return parsed.map((rule) => ({ ...rule, text: decompose(rule.text) }));
}

/** Java leaves Hangul syllables whole here, so that rules can order them one by one. */
function decompose(text: string): string {
  return text.replace(/[^\uac00-\ud7a3]+/g, (stretch) => stretch.normalize('NFD'));
}
