import { checkString, wrongType } from '@x/base';

/** Spring's `MessageSourceResolvable`, as JSON: a validation error, or an argument of one such as the field's name. */
export interface MessageResolvable {
  /** From the most specific to the most general. */
  readonly codes?: readonly string[] | null | undefined;
  /** These may be resolvables too. */
  readonly arguments?: readonly unknown[] | null | undefined;
  readonly defaultMessage?: string | null | undefined;
}

/** What Spring's `ObjectError` and `FieldError` add. */
interface ValidationError extends MessageResolvable {
  readonly objectName?: unknown;
  readonly bindingFailure?: unknown;
}

/** JSON has no classes, so an argument counts as one by its members. */
export function isResolvable(value: unknown): value is MessageResolvable {
  return typeof value === 'object' && value !== null && ('codes' in value || 'defaultMessage' in value);
}

export function checkResolvable({ codes, arguments: args, defaultMessage }: MessageResolvable): void {
  if (codes != null && !Array.isArray(codes)) throw wrongType('codes', 'an array of strings', codes);
  for (const code of codes ?? []) checkString('Each item of codes', code);
  if (args != null && !Array.isArray(args)) throw wrongType('arguments', 'an array', args);
  if (defaultMessage != null) checkString('defaultMessage', defaultMessage);
}

/** Whether the default message is text as it stands, and no pattern. */
export function hasFinishedDefault(resolvable: ValidationError): boolean {
  const { codes, arguments: args, defaultMessage, objectName, bindingFailure } = resolvable;
  // Spring names a field by a resolvable whose default is its first code.
  if (defaultMessage === codes?.[0]) return true;
  // The validator has made the default of a violated constraint, whose first argument names the field. To read it
  // again would drop its apostrophes, and fill in the {3} of a regular expression.
  const isViolation = objectName !== undefined && !bindingFailure && isResolvable(args?.[0]);
  return isViolation && !defaultMessage?.includes('{0}');
}
