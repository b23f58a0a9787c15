import { wrongType } from '@x/base';
import type { Specifier } from '../pattern/model.js';

/** Names a specifier's argument in an error: "Argument 2 (for %d at offset 5)". */
export function argumentName({ argument, source, offset }: Specifier): string {
  return `Argument ${argument + 1} (for ${source} at offset ${offset})`;
}

export function wrongArgument(specifier: Specifier, expected: string, found: unknown, code?: string): TypeError {
  return wrongType(argumentName(specifier), expected, found, code ?? 'ILLEGAL_CONVERSION');
}
