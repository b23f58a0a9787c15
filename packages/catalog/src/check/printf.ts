import { LimitError, PatternError } from '@x/base';
import { parsePrintf } from '@x/printf/internal';
import type { Fault } from '../report/finding.js';
import { listOf } from '../report/wording.js';

type Specifier = ReturnType<typeof parsePrintf>['specifiers'][number];

/** The specifiers of a base text that take an argument. */
export type PrintfArguments = readonly Specifier[];

// As people write them. The parser would also take the `% d` of "50% done", and the `%20a` of a URL.
const USUAL_SPECIFIER = /%(\d+\$|<)?(-?\d*s|[,+0-]?\d?d|[,+]?(\d*\.\d+)?f|t[a-zA-Z])/;
const URL_ESCAPE = /:\/\/\S*%[\dA-Fa-f]{2}/;

/** `undefined` unless the text is beyond doubt meant for `String.format`. */
export function printfArgumentsOf(base: string): PrintfArguments | undefined {
  if (!base.includes('%') || !USUAL_SPECIFIER.test(base) || /\{\d/.test(base) || URL_ESCAPE.test(base))
    return undefined;
  const specifiers = readSpecifiers(base);
  return 'rule' in specifiers || specifiers.length === 0 ? undefined : specifiers;
}

/** Holds a translation against the printf text that it translates. */
export function checkPrintf(text: string, base: PrintfArguments): Fault[] {
  const specifiers = readSpecifiers(text);
  if ('rule' in specifiers) return [specifiers];
  const fault = (message: string, mend: string, offset: number): Fault[] => [
    { rule: 'printf-argument', message, mend, offset },
  ];
  const sources = listOf(base, ({ source }) => source);
  const expected = new Map(base.map((specifier) => [specifier.argument, specifier]));
  const offered = new Set(base.map(usageOf));

  for (const specifier of specifiers) {
    const { argument, source, offset } = specifier;
    const theirs = expected.get(argument);
    if (!theirs) {
      const message = `${source} takes argument ${argument + 1}, which the base text does not have`;
      return fault(message, `Use only ${sources}, and write %% for a percent sign`, offset);
    }
    // %s takes any value.
    if (specifier.conversion !== 's' && !offered.has(usageOf(specifier))) {
      const message = `Argument ${argument + 1} is ${source} here, but ${theirs.source} in the base text`;
      return fault(message, `Use ${sources}; to change their order, number them as in %2$s`, offset);
    }
  }

  const used = new Set(specifiers.map(({ argument }) => argument));
  const dropped = [...expected.values()].filter(({ argument }) => !used.has(argument));
  if (dropped.length === 0) return [];
  const missing = listOf(dropped, ({ source }) => source);
  return fault(`The base text shows ${missing}, and this one does not`, `Add ${missing}`, 0);
}

function readSpecifiers(text: string): Specifier[] | Fault {
  const mend = 'Mend the specifier, or write %% for a percent sign';
  try {
    return parsePrintf(text).specifiers.filter(({ argument }) => argument >= 0);
  } catch (error) {
    if (error instanceof PatternError)
      return { rule: 'invalid-printf', message: error.reason, mend, offset: error.offset };
    if (error instanceof LimitError) return { rule: 'invalid-printf', message: error.message, mend, offset: 0 };
    throw error;
  }
}

/** Conversions that take the same values count as one. */
function usageOf({ argument, conversion }: Specifier): string {
  return `${argument} ${['dox', 'efga'].find((group) => group.includes(conversion)) ?? conversion}`;
}
