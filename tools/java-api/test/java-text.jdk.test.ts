import * as attributed from '@x/attributed-string';
import * as bidi from '@x/bidi';
import * as breaks from '@x/break-iterator';
import * as characters from '@x/char-iterator';
import * as choices from '@x/choice-format';
import * as collators from '@x/collator';
import * as rules from '@x/collator/rules';
import * as dates from '@x/date-format';
import * as formats from '@x/format';
import * as lists from '@x/list-format';
import * as messages from '@x/message-format';
import * as normalizer from '@x/normalizer';
import * as numbers from '@x/number-format';
import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';

const EXPORTS = {
  ...{ ...attributed, ...bidi, ...breaks, ...characters, ...choices, ...collators, ...rules },
  ...{ ...dates, ...formats, ...lists, ...messages, ...normalizer, ...numbers },
};

/** The classes that have another name here, or no value at run time. */
const RENAMED = {
  ParseException: formats.ParseError,
  'AttributedCharacterIterator.Attribute': attributed.Attribute,
};

/** An object for each interface and abstract class, and for each class that sets methods on its instances. */
const SAMPLES = {
  AttributedCharacterIterator: new attributed.AttributedString('a').getIterator(),
  CharacterIterator: new characters.StringCharacterIterator('a'),
  Collator: collators.Collator.getInstance('en'),
  DateFormat: dates.DateFormat.getInstance(),
  Format: new choices.ChoiceFormat('0#a'),
  NumberFormat: numbers.NumberFormat.getInstance('en'),
  RuleBasedCollator: new rules.RuleBasedCollator('<a'),
};

const classNamed = (name) => RENAMED[name] ?? name.split('.').reduce((owner, part) => owner?.[part], EXPORTS);

/** `Bidi`, `Bidi.requiresBidi member` or `Bidi#getLength member`. */
function isHere(line) {
  const [, owner, mark, member] = /^(.*)([.#])(\w+) member$/.exec(line) ?? [];
  if (!member) return classNamed(line) !== undefined;
  const holder = mark === '.' ? classNamed(owner) : (SAMPLES[owner] ?? classNamed(owner)?.prototype);
  // Every object has a toString and a valueOf, which are not Java's.
  return holder?.[member] !== undefined && holder[member] !== Object.prototype[member];
}

function listAbsent(jdk) {
  const java = jdk ? join(jdk, 'bin/java') : 'java';
  const lines = execFileSync(java, [join(import.meta.dirname, 'ListApi.java')], { encoding: 'utf8' })
    .trim()
    .split('\n');
  expect(lines).toContain('DecimalFormat#applyPattern member');
  return lines.filter((line) => !isHere(line)).map((line) => line.replace(' member', ''));
}

/** The names in the first column of the manual's table, whose second column gives the reason. */
function listDocumented() {
  const page = readFileSync(join(import.meta.dirname, '../../../docs/formats/coming-from-java.md'), 'utf8');
  const [section] = /^## What java\.text has and we lack$[^]*?(?=^## )/m.exec(page);
  const rows = [...section.matchAll(/^\| (`.*?) \| +\w.* \|$/gm)];
  return rows.flatMap(([, names]) => [...names.matchAll(/`(.+?)`/g)].map(([, name]) => name));
}

test('each public class, method and constant of java.text is here, or in the manual with its reason', () => {
  expect(listAbsent(process.env.JAVA_HOME).sort()).toEqual(listDocumented().sort());
});
