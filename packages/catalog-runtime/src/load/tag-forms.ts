import { type LocaleLike, resolveTag } from '@x/locale';

/** A tag in lower case and its shorter forms, in the order in which tables are asked. Some may be equal. */
export type TagForms = readonly [
  whole: string,
  withoutVariants: string,
  withScript: string,
  withRegion: string,
  language: string,
];

const NEW_CODES: Readonly<Record<string, string>> = { iw: 'he', in: 'id', ji: 'yi' };
const FIELDS = /^([^-]*)(-[a-z]{4}\b)?(-[a-z]{2}\b|-\d{3}\b)?/;

/** `'sr_Latn_RS'` gives sr-latn-rs twice, and then sr-latn, sr-rs and sr. */
export function formsOf(locale: LocaleLike): TagForms {
  const tag = resolveTag(locale).replace(/^(iw|in|ji)\b/, (code) => NEW_CODES[code]!);
  const [fields, language = '', script = '', region = ''] = FIELDS.exec(tag)!;
  return [tag, fields, language + script, language + region, language];
}
