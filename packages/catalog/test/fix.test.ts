import { checkBundles, fixBundles, type FixOptions } from '@x/catalog';
import { MessageFormat } from '@x/message-format';
import { parseProperties, stringifyPropertiesXml } from '@x/resource-bundle';
import fc from 'fast-check';
import {
  chmodSync,
  chownSync,
  linkSync,
  lstatSync,
  readdirSync,
  readFileSync,
  statSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { folderOf } from './check.js';

const UNSAFE = { unsafeFixes: true };

/** The French text after a fix. */
function fixed(text: string, base?: string, options?: FixOptions) {
  const folder = folderOf({ 'M_fr.properties': `k=${text}`, ...(base && { 'M.properties': `k=${base}` }) });
  fixBundles([join(folder, 'M_fr.properties')], options);
  return readFileSync(join(folder, 'M_fr.properties'), 'utf8').slice(2);
}

describe('a message', () => {
  test.each([
    ["l'objet {0} n'est pas là", "l''objet {0} n''est pas là"],
    ["l'{0} et l'{1}", "l''{0} et l''{1}"],
    ["l'objet '{0}'", "l''objet ''{0}''"],
    ["d''un 'OK'", "d''un ''OK''"],
    ["l'heure {0,time,HH'h'mm}", "l''heure {0,time,HH'h'mm}"],
    ["l'accolade '{' seule", "l''accolade '{' seule"],
    ["'{name}' n'est rien", "'{name}' n''est rien"],
    ["'{0}' n'est rien", "'{0}' n''est rien"],
    ["{0,choice,0#l'un|1#l'autre {0}}", "{0,choice,0#l''un|1#l''''autre {0}}"],
    ["{0,choice,0#rien|1#l'autre}", "{0,choice,0#rien|1#l''autre}"],
    ["{0,choice,0#rien|1#l''objet {1}}", "{0,choice,0#rien|1#l''''objet {1}}"],
    ["{0,date,DD/mm/YYYY HH:MM}, l'an", "{0,date,dd/MM/yyyy HH:mm}, l''an"],
  ])('%s becomes %s', (before, after) => {
    expect(fixed(before, undefined, UNSAFE)).toBe(after);
  });

  test.each([
    "'{0}'",
    "'Use {0} here'",
    "l'''un",
    "l'un {nom}",
    "d'octets {1,3,4}",
    '{0,time,hh:mm}',
    '{0,date,MM/yyyy (DDD)}',
    '{0,date,d MMM yyyy (YYYY)}',
    '{0,date,dd/MM/yyyy mm}',
    '{0,number,# ##0,00}',
  ])('%s has no one mend, and stays', (text) => {
    expect(fixed(text, undefined, UNSAFE)).toBe(text);
  });

  test('a placeholder that the base quotes too stays quoted', () => {
    expect(fixed("Écrivez '{0}' pour {0}", "Write '{0}' for {0}")).toBe("Écrivez '{0}' pour {0}");
  });

  test('the base tells that a quoted placeholder was meant to show', () => {
    expect(fixed("Fichier '{0}'", 'File {0}')).toBe("Fichier ''{0}''");
  });

  test.each<[string, FixOptions, string]>([
    ["C''est l''un", { rawWithoutArguments: true }, "C'est l'un"],
    ["C'est", { rawWithoutArguments: true }, "C'est"],
    ["''Fini !''", { syntax: 'text' }, "''Fini !''"],
    ["l'un et l'{who}", { syntax: 'icu' }, "l'un et l''{who}"],
    ["C'est", { off: ['lost-apostrophe'] }, "C'est"],
  ])('%s with %j becomes %s', (before, options, after) => {
    expect(fixed(before, undefined, { ...UNSAFE, ...options })).toBe(after);
  });

  test('prints, once mended, every apostrophe and argument that was typed', () => {
    const folder = folderOf({});
    const path = join(folder, 'M.properties');
    const word = fc.constantFrom("l'un", "d'{0}", "users'", 'et', '{0}', "'OK'", "n'est");
    fc.assert(
      fc.property(fc.array(word, { minLength: 1, maxLength: 6 }), fc.boolean(), (words, isInChoice) => {
        const typed = words.join(' ');
        writeFileSync(path, `k=${isInChoice ? `{0,choice,0#none|1#${typed}}` : typed}`);
        const isLeft = fixBundles([folder], UNSAFE).fixed.length === 0 && typed.includes("'");
        const pattern = parseProperties(readFileSync(path)).get('k')!;
        if (isLeft) expect(checkBundles([folder]).findings).not.toEqual([]);
        else expect(MessageFormat.format(pattern, 7)).toBe(typed.replaceAll('{0}', '7'));
      }),
    );
  });
});

describe('without unsafeFixes', () => {
  test.each<[string, string | undefined, FixOptions]>([
    ["C'est fini", "It''s done", {}],
    ["C'est fini", undefined, {}],
    ["l'accolade '{' seule", undefined, {}],
    ["C''est fini", 'Done', { rawWithoutArguments: true }],
    ["C''est {0}", undefined, { syntax: 'text' }],
    ["C''est fini", undefined, { syntax: 'wicket' }],
  ])('%s, whose base is %s, stays with %j', (text, base, options) => {
    expect(fixed(text, base, options)).toBe(text);
  });

  test.each<[string, string | undefined, FixOptions, string]>([
    ["l'objet {0}", undefined, {}, "l''objet {0}"],
    ["l'objet", 'The item {0}', {}, "l''objet"],
    ["C''est ${x}", undefined, { syntax: 'wicket' }, "C'est ${x}"],
  ])('%s, whose base is %s, is mended with %j', (text, base, options, after) => {
    expect(fixed(text, base, options)).toBe(after);
  });

  test('a finding says what its mend assumes', () => {
    const [assuming, sure] = checkBundles([folderOf({ 'M.properties': "a=It's\nb=It's {0}" })]).findings;
    expect(assuming).toMatchObject({ hasUnsafeFix: true, mend: expect.stringMatching(/assumes .* MessageFormat/) });
    expect([assuming.isFixable, sure.isFixable, sure.hasUnsafeFix]).toEqual([undefined, true, undefined]);
  });
});

describe('a file', () => {
  test('keeps its hard links, and so is left with a reason', () => {
    const folder = folderOf({ 'M.properties': "k=l'objet {0}" });
    linkSync(join(folder, 'M.properties'), join(folder, 'other'));
    expect(fixBundles([folder])).toMatchObject({
      fixed: [],
      failed: [{ reason: expect.stringContaining('2 hard links') }],
    });
    expect(statSync(join(folder, 'other')).nlink).toBe(2);
  });

  test.runIf(process.getuid?.() === 0)('keeps its owner and group', () => {
    const path = join(folderOf({ 'M.properties': "k=l'objet {0}" }), 'M.properties');
    chownSync(path, 1234, 5678);
    chmodSync(path, 0o6750);
    expect(fixBundles([path]).fixed).toHaveLength(1);
    expect(statSync(path)).toMatchObject({ uid: 1234, gid: 5678, mode: 0o106750 });
  });

  test('keeps every other byte, its mode and its link', () => {
    const bytesOf = (value: string) =>
      Buffer.from(`# l'\xE9t\xE9\r\n\r\nk : \\u00e9 \\\r\n  ${value}\r\nz=\x80`, 'latin1');
    const folder = folderOf({ 'real.txt': bytesOf("l'\xE9t\xE9") });
    const [real, link] = [join(folder, 'real.txt'), join(folder, 'M.properties')];
    chmodSync(real, 0o660);
    symlinkSync(real, link);
    expect(fixBundles([folder], UNSAFE)).toMatchObject({ fixed: [{ rule: 'lost-apostrophe', line: 4 }], failed: [] });
    expect(readFileSync(real)).toEqual(bytesOf("l''\xE9t\xE9"));
    expect([statSync(real).mode & 0o777, lstatSync(link).isSymbolicLink()]).toEqual([0o660, true]);
    expect(readdirSync(folder).sort()).toEqual(['M.properties', 'real.txt']);
  });

  test('in XML is mended too', () => {
    const xmlOf = (value: string) => stringifyPropertiesXml({ k: 'HERE' }).replace('HERE', value);
    const folder = folderOf({ 'M.xml': xmlOf("é &amp; l&apos;un <![CDATA[d'eux]]>") });
    fixBundles([folder], UNSAFE);
    expect(readFileSync(join(folder, 'M.xml'), 'utf8')).toBe(xmlOf("é &amp; l'&apos;un <![CDATA[d''eux]]>"));
  });

  test('that Java cannot read stays as it is, and the others are mended', () => {
    const folder = folderOf({ 'A.properties': "a=\\u12\nk=It's", 'B.properties': "k=It's" });
    expect(fixBundles([folder], UNSAFE)).toMatchObject({
      fixed: [{ file: join(folder, 'B.properties') }],
      failed: [{ file: join(folder, 'A.properties'), reason: expect.stringContaining('four hex digits') }],
    });
  });
});
