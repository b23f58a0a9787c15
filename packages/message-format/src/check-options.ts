import { checkBoolean, checkFunction, checkOptions } from '@x/base';

/** Checks the options that no format type looks at. A locale, a zone or data is checked where it is used. */
export function checkMessageOptions(options: object = {}): void {
  checkOptions(options);
  const { tags = false, rawWithoutArguments = false, types = {} } = options as Readonly<Record<string, unknown>>;
  checkBoolean('tags', tags);
  checkBoolean('rawWithoutArguments', rawWithoutArguments);
  checkOptions(types, 'types');
  for (const [name, type] of Object.entries(types)) checkFunction(`types.${name}`, type);
}
