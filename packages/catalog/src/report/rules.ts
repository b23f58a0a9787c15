export type Severity = 'error' | 'warning';

export type RuleName =
  | 'unreadable-file'
  | 'malformed-escape'
  | 'invalid-pattern'
  | 'swallowed-placeholder'
  | 'unknown-argument'
  | 'argument-type'
  | 'quoted-placeholder'
  | 'lost-apostrophe'
  | 'dropped-argument'
  | 'missing-key'
  | 'surplus-key'
  | 'duplicate-key'
  | 'week-year'
  | 'day-of-year'
  | 'twelve-hour'
  | 'unreachable-branch'
  | 'plural-category'
  | 'byte-order-mark'
  | 'legacy-encoding'
  | 'garbled-text'
  | 'file-name'
  | 'shadowed-file'
  | 'empty-locale'
  | 'doubled-apostrophe'
  | 'empty-translation'
  | 'minute-for-month'
  | 'month-for-minute'
  | 'localized-number'
  | 'invalid-printf'
  | 'printf-argument'
  | 'unsafe-markup'
  | 'markup-mismatch'
  | 'unknown-reference'
  | 'file-ending'
  | 'gwt-plural'
  | 'translated-select'
  | 'hidden-count'
  | 'empty-branch'
  | 'choice-separator'
  | 'localized-date'
  | 'doubled-escape'
  | 'config-mistake';

export interface Rule {
  readonly severity: Severity;
  /** What it finds, in a few words. */
  readonly summary: string;
}

/** Every rule, by name. Later releases may add some. */
export const RULES: Readonly<Record<RuleName, Rule>> = {
  'unreadable-file': { severity: 'error', summary: 'a file that cannot be opened or decoded, or is too large' },
  'malformed-escape': { severity: 'error', summary: '\\u without four hex digits' },
  'invalid-pattern': { severity: 'error', summary: 'a pattern, type or style that does not parse' },
  'swallowed-placeholder': { severity: 'error', summary: 'an apostrophe that turns a placeholder into text' },
  'unknown-argument': { severity: 'error', summary: 'an argument that the base message lacks' },
  'argument-type': { severity: 'error', summary: 'an argument that the base message uses as another type' },
  'quoted-placeholder': { severity: 'warning', summary: "'{0}', which prints as {0} and may be meant to" },
  'lost-apostrophe': { severity: 'warning', summary: 'an apostrophe that is not printed' },
  'dropped-argument': { severity: 'warning', summary: 'an argument of the base message that a translation omits' },
  'missing-key': { severity: 'warning', summary: 'keys that a translation lacks' },
  'surplus-key': { severity: 'warning', summary: 'a key that the base file lacks' },
  'duplicate-key': { severity: 'warning', summary: 'a key that stands twice in a file' },
  'week-year': { severity: 'warning', summary: 'YYYY with a month or a day' },
  'day-of-year': { severity: 'warning', summary: 'DD with a month' },
  'twelve-hour': { severity: 'warning', summary: 'hh without a' },
  'unreachable-branch': { severity: 'warning', summary: 'a branch of a choice, plural or select that is never taken' },
  'plural-category': { severity: 'warning', summary: 'a plural that lacks a category of its language' },
  'byte-order-mark': { severity: 'warning', summary: 'a byte-order mark, which Java does not understand' },
  'legacy-encoding': { severity: 'warning', summary: 'a file or a line whose encoding is in doubt' },
  'garbled-text': { severity: 'warning', summary: 'text that was decoded twice, or lost characters' },
  'file-name': { severity: 'warning', summary: 'a locale in a file name that Java would not look for' },
  'shadowed-file': { severity: 'warning', summary: 'a second file of one locale, in another form' },
  'empty-locale': { severity: 'warning', summary: 'a locale on offer that has no text at all' },
  'doubled-apostrophe': { severity: 'warning', summary: "C''est in a text that is printed as it is" },
  'empty-translation': { severity: 'warning', summary: 'a translation that hides the base text behind nothing' },
  'minute-for-month': { severity: 'warning', summary: 'dd/mm/yyyy, in which mm is the minute' },
  'month-for-minute': { severity: 'warning', summary: 'HH:MM, in which MM is the month' },
  'localized-number': { severity: 'warning', summary: 'a number pattern with the separators of a language' },
  'invalid-printf': { severity: 'warning', summary: 'a % that does not parse, where the base is a printf text' },
  'printf-argument': { severity: 'warning', summary: 'a %s or %d that differs from those of the base text' },
  'unsafe-markup': { severity: 'warning', summary: 'an element, attribute or URL that toHtml and toNodes leave out' },
  'markup-mismatch': { severity: 'warning', summary: 'elements or links that differ from those of the base message' },
  'unknown-reference': {
    severity: 'warning',
    summary: 'a {name} or {0} that nothing fills in, and that is printed as it is',
  },
  'file-ending': { severity: 'warning', summary: 'M_de.PROPERTIES, which Java does not find in a jar' },
  'gwt-plural': { severity: 'warning', summary: "key[one], a form of GWT's that is never chosen here" },
  'translated-select': {
    severity: 'warning',
    summary: "a key of a select that stands in for one of the base message's",
  },
  'hidden-count': {
    severity: 'warning',
    summary: 'a branch such as one that serves 21 too, and does not show its number',
  },
  'empty-branch': { severity: 'warning', summary: 'an empty other, or last choice, which most numbers select' },
  'choice-separator': { severity: 'warning', summary: 'a choice with full-width bars or none, which JDK 17 refuses' },
  'localized-date': { severity: 'warning', summary: 'date letters of a language, such as aaaa for the year' },
  'doubled-escape': { severity: 'warning', summary: '\\\\u00e9, which prints as \\u00e9' },
  'config-mistake': {
    severity: 'warning',
    summary: 'in the config, a repeated member or a control character in a path',
  },
};
