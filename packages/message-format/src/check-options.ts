import { checkBoolean, checkOptions, wrongType } from '@x/base';

/** Checks the options that no format type looks at. A locale, a zone or data is checked where it is used. */
export function checkMessageOptions(options: object = {}): void {
  checkOptions(options);
  const { tags = false, rawWithoutArguments = false, types } = options as Readonly<Record<string, unknown>>;
  checkBoolean('tags', tags);
  checkBoolean('rawWithoutArguments', rawWithoutArguments);
  if (types === undefined) return;
  checkOptions(types, 'types');
  for (const name in types) {
    const type = types[name as never] as unknown;
    if (typeof type !== 'function') throw wrongType(`types.${name}`, 'a function', type);
  }
}
