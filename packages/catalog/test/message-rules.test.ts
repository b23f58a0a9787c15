import { describe, expect, test } from 'vitest';
import { check, findingsFor, pointed } from './check.js';

describe("Java's syntax", () => {
  test.each([
    ['Hi {0', 'invalid-pattern {0'],
    ['Hi {name}', 'invalid-pattern name'],
    ['Hi {0,numbr}', 'invalid-pattern {0,n'],
    ['{0,date,yyyy-qq}', 'invalid-pattern qq}'],
    ['{0,choice,0#a|1#{0,date,q}}', 'invalid-pattern q}}'],
    ['{0,choice,2#a|1#b}', 'invalid-pattern 1#b}'],
    ['{10000}', 'invalid-pattern {100'],
    ["l'objet {0}", "swallowed-placeholder 'obj"],
    ["l'{0} et l'{1}", "swallowed-placeholder '{0}"],
    ["{0} isn't {1,number}", "swallowed-placeholder 't {"],
    ["{0,choice,0#rien|1#l''objet {1}}", "swallowed-placeholder ''ob"],
    ["File '{0}' is gone", "quoted-placeholder '{0}"],
    ["It's late", "lost-apostrophe 's l"],
    ["{0}'", "lost-apostrophe '"],
    ["Press 'OK' {0}", "lost-apostrophe 'OK'"],
    ["{0,choice,0#'OK'|1#b}", "lost-apostrophe 'OK'"],
    ["{0,choice,0#a|1#{0} d''eux}", "lost-apostrophe ''eu"],
    ['{0,date,dd.MM.YYYY}', 'week-year YYYY'],
    ['{0,date,yyyy-MM-DD}', 'day-of-year DD}'],
    ["{0,time,'at' hh:mm}", 'twelve-hour hh:m'],
    ['{0,date,dd/mm/yyyy}', 'minute-for-month mm/y'],
    ['{0,date,yyyymmdd HH:mm}', 'minute-for-month mmdd'],
    ['{0,time,HH:MM}', 'month-for-minute MM}'],
    ["{0,date,dd.MM. HH'h'MM}", 'month-for-minute MM}'],
    ['{0,number,# ##0,00}', 'localized-number  ##0'],
    ['{0,number,#\u00A0##0}', 'localized-number \u00A0##0'],
    ['{0,number,0,00 €}', 'localized-number ,00 '],
    ['{0,number,#.##0,00}', expect.stringMatching(/^invalid-pattern/)],
    ['<a onclick="go()">Go</a>', 'unsafe-markup <a o'],
    ['{0,choice,0#none|1#one|many}', 'unreachable-branch many'],
    ['{0,choice,0#none|1#one|1<few|2#many}', 'unreachable-branch 1<fe'],
    ['GrÃ¶ÃŸe', 'garbled-text Ã¶ÃŸ'],
    ['cafÃ©', 'garbled-text Ã©'],
    ['itâ€™s', 'garbled-text â€™s'],
    ['Ð´Ð°', 'garbled-text Ð´Ð°'],
    ['ung\uFFFDltig', 'garbled-text \uFFFDlti'],
  ])('%s', (pattern, finding) => {
    expect(pointed(pattern)).toEqual([finding]);
  });

  test.each([
    "It''s ''{0}''",
    'It’s {0}',
    "'{'0'}' and '{name}' and $'{'HOME}",
    "{0,choice,0#l''objet|1#l''''objet {1}|1<a'|'b}",
    "{0,number,'#'0} {1,date,h 'o''clock' a}",
    "{0,date,YYYY-'W'ww} {0,date,yyyy-DDD} {0,date,'YYYY' MM} {0,time,short} {0,time,HH:mm}",
    "{0,date,dd/MM/yyyy HH:mm:ss} {0,time,mm:ss} {0,date,HH'h' MM/dd} {0,date,H MMM} {0,time,m}",
    "{0,number,#,##,##0.00} {0,number,#,####} {0,number,0 %} {0,number,0' '0} {0,number,#,##0.00 ¤}",
    '{0,choice,0#none|0<little|0.5#half|1#all|}',
    '„Fuß“ «\u00A0été\u00A0» ”PÅ” «IRMÃ» Úštěk SÃO',
  ])('%s is fine', (pattern) => {
    expect(pointed(pattern)).toEqual([]);
  });

  test.each([
    ['{0}', '{0} {1}', ['unknown-argument {1}']],
    ['{0,date}', 'am {0,number}', ['argument-type {0,n']],
    ['{0}', '{0,date}', ['argument-type {0,d']],
    ['{0} {1}', 'nur {0}', ['dropped-argument nur ']],
    ['{0}', "'{0}'", ["swallowed-placeholder '{0}"]],
    ["'{0}'", '„{0}“', ["quoted-placeholder '{0}"]],
    ['{0} files', '{0,choice,1#eine Datei|1<{0} Dateien}', []],
    ['{0,number} {1,date}', '{1,time} {0}', []],
    ['{0,choice,1#file|1<files}', 'Dateien', []],
    ['See <a href="{0}">this</a>', 'Siehe {0}', ['markup-mismatch Sieh']],
    ['%s has %d files', '%2$d Dateien hat %1$s, %%%n', []],
    ['%d files', '%s Dateien', []],
    ['%s has %d files', '%d Dateien hat %s', ['printf-argument %d D']],
    ['%s has %d files', 'Dateien: %s', ['printf-argument Date']],
    ['%s', '%s und %s', ['printf-argument %s']],
    ['%d%% done', '%d% fertig', ['printf-argument % fe']],
    ['%d%% done', 'zu %d %', ['invalid-printf %']],
    ['Hi %1$s', 'Hallo %1$ s', ['invalid-printf %1$ ']],
    ['50% done', '50 %', []],
    ['Set %SYSTEMROOT% or %s_HOME%', '%', []],
    ['See https://example.org/a%20data', '%', []],
    ['{0', '{1}', ['invalid-pattern {0']],
  ])('%s translated as %s', (base, translation, findings) => {
    expect(pointed(base, ['de', translation])).toEqual(findings);
  });

  test('the mend counts the layers of quoting', () => {
    expect(findingsFor("l'a {0}")[0]!.mend).toMatch(/^Write '' for/);
    expect(findingsFor("{0,choice,0#l''a {0}}")[0]!.mend).toMatch(/^Write '''' for/);
  });

  test('the mend for garbled text is the original', () => {
    expect(findingsFor('GrÃ¶ÃŸe')[0]!.mend).toBe('Write "öß"');
  });

  test("a type of one's own is fine once it is named", () => {
    expect(pointed('{0,Complex,polar}', undefined, { customTypes: ['complex'] })).toEqual([]);
  });
});

test.each([
  ["It's { late", "C'est tard", []],
  ["It's {late}", "C'est {late}", []],
  ['Late: {0}', "C'est tard", ['dropped-argument ' + "C'es", "lost-apostrophe 'est"]],
  ['Late', "C''est tard", ["doubled-apostrophe ''es"]],
  ['Late', "''Tard''", ["doubled-apostrophe ''Ta"]],
  ['Empty', "<a title=''>'' ou 5''</a>", ['markup-mismatch <a t']],
  ['Late: {0}', "C''est {0}", []],
  ['Late', 'Tard {0}', ['unknown-argument {0}']],
  ["It's {0}", '{0}', ["swallowed-placeholder 's {"]],
])("with Spring's habit, %s translated as %s", (base, translation, findings) => {
  expect(pointed(base, ['fr', translation], { rawWithoutArguments: true })).toEqual(findings);
});

describe("ICU's syntax", () => {
  const FILES = '{n, plural, one {# file} other {# files}}';

  test.each([
    ['{who}', 'fr', "l'{who}", ["swallowed-placeholder '{wh"]],
    ['{who}', 'fr', "l'objet d''{who} '{'", []],
    ['{who}', 'fr', '{who} {qui}', ['unknown-argument {qui']],
    [FILES, 'fr', '{n, plural, one {#}}', ['invalid-pattern']],
    [FILES, 'ru', '{n, plural, one {#} other {#}}', ['plural-category {n, ']],
    [FILES, 'ru', '{n, plural, one {#} few {#} many {#} other {#}}', []],
    [FILES, 'fr', '{n, plural, one {#} other {#}}', []],
    [FILES, 'de', '{n, plural, =1 {eine} other {#}}', []],
    [FILES, 'de', '{n, plural, offset:1 =2 {eine} other {#}}', []],
    [FILES, 'ja', '{n}', []],
    [FILES, 'de', '{n, plural, zero {0} one {#} other {#}}', ['unreachable-branch zero']],
    [FILES, 'de', '{n, plural, one {a} one {b} other {#}}', ['unreachable-branch one ']],
    [FILES, 'de', '{n, choice, 0#a|5#b|3#c|7#d}', ['unreachable-branch 5#b|']],
    [FILES, 'de', '{n, select, other {a}}', ['argument-type {n, ']],
    ['{n, selectordinal, one {#st} other {#th}}', 'de', '{n}.', ['plural-category {n, ']],
  ])('%s translated to %s as %s', (base, locale, translation, findings) => {
    expect(pointed(base, [locale, translation], { syntax: 'icu' })).toEqual(
      findings.map((finding) => expect.stringContaining(finding)),
    );
  });

  test('missing categories are named with a number that needs each', () => {
    expect(findingsFor(FILES, ['pl', FILES], { syntax: 'icu' })).toMatchObject([
      { message: 'pl also needs many (as for 0) and few (as for 2)' },
    ]);
  });

  test('the base file is in the base locale', () => {
    expect(pointed(FILES, undefined, { syntax: 'icu', baseLocale: 'ar' })).toEqual(['plural-category {n, ']);
  });

  test('tags are arguments', () => {
    expect(pointed('<b>a</b>', ['de', '<i>a</i>'], { syntax: 'icu', tags: true })).toEqual([
      'unknown-argument <i>a',
      'dropped-argument <i>a',
    ]);
  });
});

test.each([
  ['text', "It's {late", "C''est {", ["doubled-apostrophe ''es"]],
  ['wicket', "'${label}' is empty", "''${label}'' est vide", ["doubled-apostrophe ''${"]],
  ['wicket', '${label} is empty', '${lable} ${label}', ['unknown-argument ${la']],
  ['wicket', '${label} is wrong', '${input} dans ${label}', []],
  ['wicket', 'Hi ${user}', '${user} ${name}', ['unknown-argument ${na']],
  ['bean-validation', 'Over {max}', '${validatedValue} > {max}', []],
  ['bean-validation', "Under ${inclusive ? 'or at ' : ''}{value}", 'Sous {value}', []],
  ['bean-validation', 'At least {min}', 'Au moins {min} {app.unit}', ['unknown-reference {app']],
] as const)('in the syntax %s, %s translated as %s', (syntax, base, translation, findings) => {
  expect(pointed(base, ['fr', translation], { syntax })).toEqual(findings);
});

test("a reference of Bean Validation finds a key of the file's parents", () => {
  const files = { 'M.properties': 'app.unit=pieces\nk={min}', 'M_de.properties': 'k={min} {app.unit}' };
  expect(check(files, { syntax: 'bean-validation', off: ['missing-key'] })).toEqual([]);
});
