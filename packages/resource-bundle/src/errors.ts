import { placeOf } from '@x/base';
import { ParseError } from '@x/format';

/** A `.properties` file, or its XML form, that breaks the format's rules. */
export class PropertiesError extends ParseError {
  override name = 'PropertiesError';
  /** Counted from 1. */
  declare readonly line: number;
  /** Counted from 1, in UTF-16 units. */
  declare readonly column: number;
  declare readonly fileName: string | undefined;

  constructor(code: string, reason: string, text: string, offset: number, fileName?: string) {
    super(code, reason, text, offset);
    const { line, column } = placeOf(text, offset);
    const message = `${reason} (line ${line}, column ${column}${fileName ? ` of ${fileName}` : ''})`;
    Object.assign(this, { line, column, fileName, message });
  }
}

/** No file of a bundle exists (`MISSING_BUNDLE`), or none of them has a key (`MISSING_KEY`). */
export class MissingResourceError extends Error {
  override name = 'MissingResourceError';
  declare readonly code: 'MISSING_BUNDLE' | 'MISSING_KEY';
  /** `''` when the whole bundle is missing, as in Java. */
  declare readonly key: string;
  declare readonly baseName: string;
  /** The language tag that was asked for. */
  declare readonly locale: string;

  /** Without a `key`, the bundle itself is missing. `searched` names the files that were looked at, and `hint` a likely cause. */
  constructor(missing: {
    key?: string;
    baseName: string;
    locale: string;
    searched?: readonly string[];
    hint?: string | undefined;
  }) {
    const { key, baseName, locale, searched = [], hint } = missing;
    const what = key === undefined ? 'No' : `No key ${JSON.stringify(key)} in`;
    const where = searched.length > 0 ? ` (looked in ${searched.join(', ')})` : '';
    super(`${what} bundle ${JSON.stringify(baseName)} for locale ${locale}${where}${hint ? `. ${hint}` : ''}`);
    Object.assign(this, {
      code: key === undefined ? 'MISSING_BUNDLE' : 'MISSING_KEY',
      key: key ?? '',
      baseName,
      locale,
    });
  }

  getKey(): string {
    return this.key;
  }
}
