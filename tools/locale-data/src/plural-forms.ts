import type { PluralForms } from '@x/number-format';
import type { Texts } from './cldr.js';

const FORMS = ['1', 'zero', 'one', 'two', 'few', 'many'];

/** Gathers CLDR's `<name>-count-<category>` members. A form that equals `other` is left out, as `other` stands in. */
export function pluralForms(members: Texts, name: string, fallback?: string): PluralForms | undefined {
  const other = members[`${name}-count-other`] ?? fallback;
  if (other === undefined) return undefined;
  const forms: Record<string, string> = {};
  for (const category of FORMS) {
    const form = members[`${name}-count-${category}`];
    if (form !== undefined && (form !== other || category === '1')) forms[category] = form;
  }
  return { ...forms, other };
}
