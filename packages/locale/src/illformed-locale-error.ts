import { checkedString, mustBe } from '@x/base';

/** A language tag, or a field of one, that breaks the syntax of BCP 47. Java's `IllformedLocaleException`. */
export class IllformedLocaleError extends RangeError {
  override name = 'IllformedLocaleError';
  readonly code = 'ILLFORMED_LOCALE';
  /** Where the first ill-formed subtag begins. */
  readonly offset: number;

  constructor(argument: string, text: string, offset: number) {
    super(`${mustBe(argument, 'well formed by BCP 47', text)} (at offset ${offset})`);
    this.offset = offset;
  }

  getErrorIndex(): number {
    return this.offset;
  }
}

/** One subtag, in lower case. */
export function checkSubtag(name: string, value: string, syntax: RegExp): string {
  if (!syntax.test(checkedString(name, value))) throw new IllformedLocaleError(name, value, 0);
  return value.toLowerCase();
}
