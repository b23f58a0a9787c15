// The first pass over rule text, which cuts it into sets and rules and looks inside neither.
import { PatternError } from '@x/base';

/** A piece of the rule text, and where it starts. */
export interface Excerpt {
  readonly text: string;
  readonly offset: number;
}

export interface RuleOutline {
  /** What stands before the colon, if there is one. */
  readonly descriptor: Excerpt | undefined;
  readonly body: Excerpt;
}

export interface SetOutline {
  readonly name: string;
  readonly isParseable: boolean;
  readonly start: number;
  end: number;
  readonly rules: RuleOutline[];
}

/** Unicode's Pattern_White_Space. */
const LEADING_SPACE = /^[\t-\r \x85\u200e\u200f\u2028\u2029]*/;
const NO_PARSE = '@noparse';
/** These hold collation rules and the name of a Java class, in the guise of rule sets. */
const NOT_RULE_SETS = ['%%lenient-parse', '%%post-process'];

export function badRule(reason: string, rules: string, offset: number): PatternError {
  return new PatternError('BAD_RULE', reason, rules, offset);
}

export function outlineSets(rules: string): SetOutline[] {
  const sets: SetOutline[] = [];
  for (const { 0: text, index: offset } of rules.matchAll(/[^;]+/g)) {
    let statement = trimStart({ text, offset });
    if (!statement.text) continue;
    if (statement.text.startsWith('%')) {
      const [header, firstRule] = splitAtColon(statement);
      if (!header) throw badRule('Expected a colon after the name of the rule set', rules, statement.offset);
      sets.push(openSet(header));
      statement = firstRule;
    } else if (sets.length === 0) {
      sets.push(openSet({ text: '%default', offset: statement.offset }));
    }
    const set = sets.at(-1)!;
    const [descriptor, body] = splitAtColon(statement);
    if (statement.text) set.rules.push({ descriptor, body });
    set.end = offset + text.length;
  }
  return sets.filter(({ name }) => !NOT_RULE_SETS.includes(name));
}

function openSet({ text, offset }: Excerpt): SetOutline {
  const isParseable = !text.endsWith(NO_PARSE);
  const name = isParseable ? text : text.slice(0, -NO_PARSE.length);
  return { name, isParseable, start: offset, end: offset, rules: [] };
}

function splitAtColon(whole: Excerpt): [before: Excerpt | undefined, after: Excerpt] {
  const colon = whole.text.indexOf(':');
  if (colon < 0) return [undefined, whole];
  return [slice(whole, 0, colon), trimStart(slice(whole, colon + 1))];
}

function trimStart(excerpt: Excerpt): Excerpt {
  return slice(excerpt, LEADING_SPACE.exec(excerpt.text)![0].length);
}

export function slice({ text, offset }: Excerpt, start: number, end?: number): Excerpt {
  return { text: text.slice(start, end), offset: offset + start };
}
