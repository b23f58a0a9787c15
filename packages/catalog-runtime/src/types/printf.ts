import type { ArgumentFormat, MessageType, TypeContext } from '@x/message-format';
import { type Convert, convertUndated, toConventions, toSpecifier, writeArgument } from '@x/printf/internal';
import type { StoredSpecifier } from '../syntax/model.js';
import { numberSignsOf } from '../syntax/number-signs.js';
import { bindType, catalogIn } from '../engines/patterns.js';

type Zone = Parameters<Convert>[2]['zone'];

/** Serves `PRINTF_TYPE`. */
export const printfType: MessageType<unknown> = (context) => {
  // Here the locale only picks the rules for capitals, for which a language will do.
  const tag = typeof context.locale === 'string' ? context.locale : catalogIn(context).locale;
  return specifierFormat(context, tag, undefined, convertUndated);
};

/** The format of the specifier in the context's style. An absent argument leaves it as it is written. */
export function specifierFormat(
  context: TypeContext,
  tag: string,
  zone: Zone,
  convert: Convert,
): ArgumentFormat<unknown> {
  const { name, data } = context;
  const [source, offset, flags, width, precision, letters] = JSON.parse(context.style) as StoredSpecifier;
  const argument = Number(name);
  const specifier = toSpecifier({
    lead: '',
    source,
    offset,
    argument,
    flags,
    width,
    precision: precision ?? undefined,
    letters,
  });
  const signs = numberSignsOf(bindType('number', { ...context, type: '', style: '' }));
  const writing = { conventions: toConventions(tag, data, signs), zone };
  const format = (value: unknown): string => writeArgument(value, specifier, writing, convert);

  // A step of its own, as null too is padded, and is false for %b.
  const step: ArgumentFormat<unknown>['step'] = (_name, value, _args, sink) => {
    const isGiven = value !== undefined;
    const text = isGiven ? format(value) : source;
    if (isGiven) sink?.open('argument', name);
    sink?.text(text);
    if (isGiven) sink?.close();
    return text;
  };
  return Object.assign(format, { step });
}
