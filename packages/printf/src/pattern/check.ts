import type { Specifier } from './model.js';

export type Refusal = readonly [code: string, reason: string];

/** The flags that each conversion takes, besides `<`. Those of `o`, `x` and `s` also depend on the argument. */
const FLAGS: Readonly<Record<string, string>> = {
  b: '-',
  h: '-',
  s: '-#',
  c: '-',
  t: '-',
  d: '-+ 0,(',
  o: '-#+ 0(',
  x: '-#+ 0(',
  e: '-#+ 0(',
  f: '-#+ 0,(',
  g: '-+ 0,(',
  a: '-#+ 0',
};

/** Why Java refuses a specifier whatever its argument. Of several faults, this finds the one that Java reports. */
export function findRefusal(specifier: Specifier): Refusal | undefined {
  const { conversion } = specifier;
  if (conversion === '%' || conversion === 'n') return precision(specifier) ?? textFlags(specifier);
  if ('ct'.includes(conversion)) return precision(specifier) ?? mismatch(specifier) ?? missingWidth(specifier, '-');
  if ('bhs'.includes(conversion)) {
    return mismatch(specifier, '#') ?? missingWidth(specifier, '-') ?? mismatch(specifier);
  }
  return (
    missingWidth(specifier, '-0') ??
    conflict(specifier, '+', ' ') ??
    conflict(specifier, '-', '0') ??
    ('dox'.includes(conversion) ? precision(specifier) : undefined) ??
    mismatch(specifier)
  );
}

function precision({ precision, source }: Specifier): Refusal | undefined {
  return precision === undefined ? undefined : ['ILLEGAL_PRECISION', `Expected no precision in ${source}`];
}

function mismatch({ flags, conversion, source }: Specifier, among = '#+ 0,('): Refusal | undefined {
  const flag = [...among].find((each) => flags.includes(each) && !FLAGS[conversion]!.includes(each));
  return flag ? ['FLAG_MISMATCH', `The flag "${flag}" does not go with the conversion of ${source}`] : undefined;
}

function missingWidth({ flags, width, source }: Specifier, padding: string): Refusal | undefined {
  const flag = !width && [...padding].find((each) => flags.includes(each));
  return flag ? ['MISSING_WIDTH', `Expected a width for the flag "${flag}" of ${source}`] : undefined;
}

function conflict({ flags, source }: Specifier, one: string, other: string): Refusal | undefined {
  if (!flags.includes(one) || !flags.includes(other)) return undefined;
  return ['ILLEGAL_FLAGS', `The flags "${one}" and "${other}" of ${source} exclude each other`];
}

function textFlags(specifier: Specifier): Refusal | undefined {
  const { conversion, flags, width, source } = specifier;
  if (conversion === 'n' && width) return ['ILLEGAL_WIDTH', `Expected no width in ${source}`];
  if (flags === '-' && conversion === '%') return missingWidth(specifier, '-');
  return flags ? ['ILLEGAL_FLAGS', `Found the flags "${flags}", which ${source} cannot take`] : undefined;
}
