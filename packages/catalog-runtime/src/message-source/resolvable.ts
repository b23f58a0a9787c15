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

const BINDING_FAILURES: readonly string[] = ['typeMismatch', 'required', 'methodInvocation'];

/** Spring passes the attributes of a constraint after its field, in the order of their names. */
const ATTRIBUTES: Readonly<Record<string, readonly string[]>> = {
  Size: ['max', 'min'],
  Length: ['max', 'min'],
  Range: ['max', 'min'],
  Min: ['value'],
  Max: ['value'],
  DecimalMin: ['inclusive', 'value'],
  DecimalMax: ['inclusive', 'value'],
  Digits: ['fraction', 'integer'],
  Pattern: ['flags', 'regexp'],
  Email: ['flags', 'regexp'],
};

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
export function hasFinishedDefault(resolvable: MessageResolvable): boolean {
  const { codes, defaultMessage } = resolvable;
  // Spring names a field by a resolvable whose default is its first code.
  if (defaultMessage === codes?.[0]) return true;
  // The validator has made the default of a violated constraint. To read it again would drop its apostrophes, and
  // fill in the {2} of a regular expression.
  return isViolation(resolvable) && !defaultMessage?.includes('{0}');
}

/** The attributes of a violated constraint by name, given its resolved arguments. */
export function attributesOf(resolvable: MessageResolvable, args: readonly unknown[]): Record<string, unknown> {
  const constraint = resolvable.codes?.at(-1) ?? '';
  const names = isViolation(resolvable) && Object.hasOwn(ATTRIBUTES, constraint) ? ATTRIBUTES[constraint]! : [];
  return Object.fromEntries(names.map((name, index) => [name, args[index + 1]]));
}

/** The first argument of a violated constraint names its field. */
function isViolation({ codes, arguments: args, objectName, bindingFailure }: ValidationError): boolean {
  const field = args?.[0];
  if (bindingFailure || !isResolvable(field)) return false;
  if (objectName !== undefined) return true;
  // Spring Boot 3.5 wraps an error, and so hides those two members. Its codes still tell: Size.user.name … Size.
  const constraint = codes?.at(-1) ?? '';
  const path = String(field.codes?.[0]).replace(/\.$/, '');
  const isOfField = codes?.[0] === `${constraint}.${path}` || codes?.[0] === `${path}.${constraint}`;
  return isOfField && !BINDING_FAILURES.includes(constraint);
}
