import type { Specifier } from './model.js';

/** What is written of a specifier, from which all else about it follows. */
export interface SpecifierParts extends Pick<
  Specifier,
  'lead' | 'source' | 'offset' | 'argument' | 'flags' | 'width' | 'precision'
> {
  /** The conversion as written: `d`, `S`, `tY`. */
  readonly letters: string;
}

export function toSpecifier(parts: SpecifierParts): Specifier {
  const { lead, source, offset, argument, flags, width, precision, letters } = parts;
  const conversion = letters.charAt(0).toLowerCase();
  return {
    lead,
    source,
    offset,
    argument,
    flags,
    leftJustify: flags.includes('-'),
    alternate: flags.includes('#'),
    zeroPad: flags.includes('0'),
    grouped: flags.includes(','),
    parentheses: flags.includes('('),
    plus: /[+ ]/.exec(flags)?.[0] ?? '',
    width,
    precision,
    conversion,
    upperCase: letters.charAt(0) !== conversion,
    dateField: letters.slice(1),
  };
}
