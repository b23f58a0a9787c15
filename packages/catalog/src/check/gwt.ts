// GWT keeps the plural and select forms of a message under keys of their own: files[one], invited[FEMALE|few].
import type { BundleFile } from '../read/file.js';
import type { Fault } from '../report/finding.js';
import { counted, quote } from '../report/wording.js';

const FORM = /^(none|zero|one|two|few|many|other|paucal|true|false|=\d+|[A-Z][A-Z\d_]*)$/;

/** The key whose form this is, if it is one. Beside no such key, `column[A]` is a key like any other. */
export function keyOfForm(key: string, files: readonly (BundleFile | undefined)[]): string | undefined {
  if (!key.endsWith(']')) return undefined;
  const open = key.lastIndexOf('[');
  const plain = key.slice(0, open);
  const isForm =
    open > 0 &&
    key
      .slice(open + 1, -1)
      .split('|')
      .every((form) => FORM.test(form));
  return isForm && files.some((file) => file?.entries.has(plain)) ? plain : undefined;
}

/** One fault for all the forms of a file. */
export function findGwtForms(file: BundleFile, base: BundleFile | undefined): Fault[] {
  const forms = [...file.entries.values()].filter(({ key }) => keyOfForm(key, [file, base]) !== undefined);
  if (forms.length === 0) return [];
  const { key, start } = forms[0]!;
  const others = forms.length > 1 ? `, like ${counted(forms.length - 1, 'more key')} here,` : '';
  return [
    {
      rule: 'gwt-plural',
      message: `${quote(key)}${others} is a form of GWT's, which is not supported: ${quote(keyOfForm(key, [file, base])!)} never chooses it`,
      mend: "Keep it for GWT. Here, ask for the form by its whole key, or write the message in ICU's syntax",
      offset: start,
      keys: forms.map((form) => form.key),
    },
  ];
}
