import { PatternError } from '@x/format';
import type { ListPatterns } from './data/lists-data.js';

/** The text around the placeholders of each pattern: `{0}, and {1}` is `['', ', and ', '']`. */
export type ListTemplate = Readonly<Record<keyof ListPatterns, readonly string[]>>;

/** `readText` turns a stretch of a pattern into the text that it stands for. */
export function parseListPatterns(
  patterns: ListPatterns,
  readText = (pattern: string, from: number, to: number): string => pattern.slice(from, to),
): ListTemplate {
  const split = (name: keyof ListPatterns, count = 2): string[] => {
    const pattern = patterns[name]!;
    const stretches: [from: number, to: number][] = [];
    let from = 0;
    for (let item = 0; item < count; item++) {
      const at = pattern.indexOf(`{${item}}`, from);
      if (at < 0) {
        const reason = `Expected {${item}} in the list pattern "${name}", found none from here on`;
        throw new PatternError('MISSING_LIST_PLACEHOLDER', reason, pattern, from);
      }
      stretches.push([from, at]);
      from = at + 3;
    }
    stretches.push([from, pattern.length]);
    return stretches.map((stretch) => readText(pattern, ...stretch));
  };
  const [start, middle, end] = [split('start'), split('middle'), split('end')];
  return {
    start,
    middle,
    end,
    two: patterns.two ? split('two') : [start[0]!, end[1]!, end[2]!],
    three: patterns.three ? split('three', 3) : [start[0]!, start[1]!, end[1]!, end[2]!],
  };
}

/** The `count + 1` texts before, between and after `count` items. */
export function separatorsFor(template: ListTemplate, count: number): readonly string[] {
  if (count < 2) return ['', ''];
  if (count < 4) return count === 2 ? template.two : template.three;
  return nestedSeparators(template, count);
}

/** From `start`, `middle` and `end` alone, for three items or more. */
export function nestedSeparators({ start, middle, end }: ListTemplate, count: number): string[] {
  return [start[0]!, start[1]!, ...Array<string>(count - 3).fill(middle[1]!), end[1]!, end[2]!];
}
