import { checkPattern, checkString, outOfRange } from '@x/base';
import { PatternError } from '@x/format';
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
  readonly forms: Readonly<Record<string, CompactForm>>;
}

/** Indexed by power of ten, with `undefined` where numbers are written in full. The last serves all higher powers. */
export type Scales = readonly (Scale | undefined)[];

/** The pattern texts by plural category, indexed by power of ten. */
export type ScaleTexts = readonly Readonly<Record<string, string>>[];

const MAX_POWER = 308;

export function textsOfRecord(patterns: CompactPatterns): ScaleTexts {
  const last = Math.min(MAX_POWER, +(Object.keys(patterns).at(-1) ?? 0));
  return Array.from({ length: last + 1 }, (_, power) => patterns[power] ?? {});
}

/** Reads Java's spelling: `0K`, or `{one:0' 'Million other:0' 'Millionen}`. */
export function textsOfJava(patterns: readonly string[]): ScaleTexts {
  if (patterns.length > MAX_POWER + 1)
    throw outOfRange('compactPatterns.length', `at most ${MAX_POWER + 1}`, patterns.length);
  return Array.from(patterns, (pattern, power) => {
    checkString(`compactPatterns[${power}]`, pattern);
    checkPattern(pattern);
    if (!pattern.startsWith('{') || !pattern.endsWith('}')) return { other: pattern };
    const [stray, ...pairs] = ` ${pattern.slice(1, -1)}`.split(/ (zero|one|two|few|many|other):/);
    if (stray!.trim()) throw new PatternError('BAD_COMPACT_PATTERN', 'Expected a plural category and ":"', pattern, 1);
    return Object.fromEntries(pairs.flatMap((text, index) => (index % 2 ? [[pairs[index - 1]!, text]] : [])));
  });
}

export function printJavaTexts(texts: ScaleTexts): string[] {
  return texts.map((forms) => {
    const entries = Object.entries(forms).map(([category, text]) => `${category}:${text}`);
    return entries.length > 1 ? `{${entries.join(' ')}}` : (forms.other ?? '');
  });
}

export function parseScales(texts: ScaleTexts): Scales {
  return texts.map((patterns, power) => {
    const entries = Object.entries(patterns).map(([category, text]) => [category, parseForm(text, power)] as const);
    const forms = Object.fromEntries(entries);
    const other = forms.other ?? entries[0]?.[1];
    if (!other?.affixes.slice(0, 2).flat().length) return undefined;
    return { exponent: power + 1 - (other.zeros || 1), forms: { ...forms, other } };
  });
}

function parseForm(pattern: string, power: number): CompactForm {
  const { affixes, minimumIntegerDigits: zeros } = parsePattern(pattern);
  const stray = pattern.replace(/'[^']*'/g, (quoted) => ' '.repeat(quoted.length)).search(/[#,.%‰]/);
  if (stray >= 0 || zeros > power + 1) {
    const reason = `Expected text and at most ${power + 1} zeros, with any of #,.%‰ in quotes`;
    throw new PatternError('BAD_COMPACT_PATTERN', reason, pattern, Math.max(0, stray));
  }
  return { affixes, zeros };
}
