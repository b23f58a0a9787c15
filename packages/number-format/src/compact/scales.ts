import { checkPattern, checkString, outOfRange, PatternError } from '@x/base';
import type { CompactPatterns } from '../data/compact.js';
import type { Affixes } from '../pattern/model.js';
import { parsePattern } from '../pattern/parse.js';

/** One plural form of a compact pattern. */
export interface CompactForm {
  readonly affixes: Affixes;
  /** 0 for a word that stands alone, such as Italian `mille`. */
  readonly zeros: number;
}

/** How the numbers of one power of ten are written: divided by 10^`exponent`, in the form of their plural category. */
export interface Scale {
  readonly exponent: number;
  readonly forms: Readonly<Record<string, CompactForm>> & { readonly other: CompactForm };
}

/** Indexed by power of ten, with `undefined` where numbers are written in full. The last serves all higher powers. */
export type Scales = readonly (Scale | undefined)[];

/** The pattern texts by plural category, indexed by power of ten. */
export type ScaleTexts = readonly Readonly<Record<string, string>>[];

/** That of the largest double. */
const MAX_POWER = 308;

/** The scale of the numbers whose first digit is at 10^`power`. */
export function scaleAt(scales: Scales, power: number): Scale | undefined {
  return scales[Math.min(power, scales.length - 1)];
}

export function textsOfRecord(patterns: CompactPatterns): ScaleTexts {
  const highest = Math.min(MAX_POWER, Number(Object.keys(patterns).at(-1) ?? 0));
  return Array.from({ length: highest + 1 }, (_, power) => patterns[power] ?? {});
}

/** Reads Java's spelling: `0K`, or `{one:0' 'Million other:0' 'Millionen}`. */
export function textsOfJava(patterns: readonly string[]): ScaleTexts {
  if (patterns.length > MAX_POWER + 1) {
    throw outOfRange('compactPatterns.length', `at most ${MAX_POWER + 1}`, patterns.length);
  }
  return Array.from(patterns, (pattern, power) => {
    checkString(`compactPatterns[${power}]`, pattern);
    checkPattern(pattern);
    return pattern.startsWith('{') && pattern.endsWith('}') ? splitByCategory(pattern) : { other: pattern };
  });
}

function splitByCategory(pattern: string): Record<string, string> {
  // The pieces are what precedes the first category, and then each category and its text.
  const [before = '', ...pieces] = ` ${pattern.slice(1, -1)}`.split(/ (zero|one|two|few|many|other):/);
  if (before.trim()) throw new PatternError('BAD_COMPACT_PATTERN', 'Expected a plural category and ":"', pattern, 1);
  const texts: Record<string, string> = {};
  for (let index = 0; index < pieces.length; index += 2) texts[pieces[index]!] = pieces[index + 1]!;
  return texts;
}

export function printJavaTexts(texts: ScaleTexts): string[] {
  return texts.map((forms) => {
    const entries = Object.entries(forms).map(([category, text]) => `${category}:${text}`);
    return entries.length > 1 ? `{${entries.join(' ')}}` : (forms.other ?? '');
  });
}

export function parseScales(texts: ScaleTexts): Scales {
  return texts.map((patterns, power) => {
    const forms: Record<string, CompactForm> = {};
    for (const [category, text] of Object.entries(patterns)) forms[category] = parseForm(text, power);
    const other = forms.other ?? Object.values(forms)[0];
    if (!other || !hasWord(other)) return undefined;
    // A word alone stands for one of its unit.
    const integerDigits = Math.max(1, other.zeros);
    return { exponent: power + 1 - integerDigits, forms: { ...forms, other } };
  });
}

/** A pattern of zeros alone means that there is no compact form. */
function hasWord({ affixes: { positive } }: CompactForm): boolean {
  return positive.prefix.length > 0 || positive.suffix.length > 0;
}

function parseForm(pattern: string, power: number): CompactForm {
  const { affixes, minimumIntegerDigits: zeros } = parsePattern(pattern);
  const unquoted = pattern.replace(/'[^']*'/g, (quoted) => ' '.repeat(quoted.length));
  const stray = unquoted.search(/[#,.%‰]/);
  if (stray >= 0 || zeros > power + 1) {
    const reason = `Expected text and at most ${power + 1} zeros, with any of #,.%‰ in quotes`;
    throw new PatternError('BAD_COMPACT_PATTERN', reason, pattern, Math.max(0, stray));
  }
  return { affixes, zeros };
}
