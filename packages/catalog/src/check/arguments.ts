import type { TextSyntax } from '../read/message.js';
import { type ArgumentKind, isPlainKind, type Use } from '../read/nodes.js';
import type { Fault } from '../report/finding.js';
import { listOf } from '../report/wording.js';
import { VALIDATED_VALUE } from '../syntax/bean-validation/parse.js';

/** A message's arguments, and the names of those that it quoted by mistake, which another rule reports. */
export interface Arguments {
  readonly uses: readonly Use[];
  readonly swallowed: ReadonlySet<string>;
}

const KIND_NAMES: Readonly<Record<ArgumentKind, string>> = {
  plain: 'plain text',
  value: 'plain text',
  text: 'plain text',
  integer: 'a whole number',
  float: 'a decimal number',
  character: 'a character',
  boolean: 'true or false',
  number: 'a number',
  date: 'a date',
  list: 'a list',
  select: 'the key of a select',
  tag: 'a tag',
  custom: 'a type of your own',
};

const CHOOSING: readonly ArgumentKind[] = ['number', 'select', 'boolean'];

/** Holds the arguments of a translation against those of the base message. */
export function checkArguments(translation: Arguments, base: Arguments, syntax: TextSyntax): Fault[] {
  if (isSameUsage(translation.uses, base.uses)) return [];
  const faults: Fault[] = [];
  const expected = kindsByName(base.uses);
  const labels = new Map([...translation.uses, ...base.uses].map(({ name, written }) => [String(name), written]));
  const braced = (name: string | number): string => labels.get(String(name)) ?? `{${name}}`;
  const mend =
    expected.size > 0 ? `Use only ${listOf([...expected.keys()], braced)}` : 'Remove it, or add it to the base message';

  for (const { name, kind, offset, isOptional } of translation.uses) {
    const kinds = expected.get(String(name));
    if (!kinds && !base.swallowed.has(String(name)) && !isAlwaysGiven(String(name), expected, syntax)) {
      // Where the base has no such placeholder at all, the framework prints this one as it is and nothing fails.
      const isText = isOptional && (syntax !== 'spring-names' || expected.size === 0);
      faults.push({
        rule: isText ? 'unknown-reference' : 'unknown-argument',
        message: `The base message has no ${braced(name)}`,
        mend,
        offset,
      });
      if (!isText) break;
    }
    if (kinds && !fits(kind, kinds)) {
      const theirs = KIND_NAMES[[...kinds].find((other) => !isPlainKind(other)) ?? 'plain'];
      const message = `${braced(name)} is ${KIND_NAMES[kind]} here, but ${theirs} in the base message`;
      faults.push({ rule: 'argument-type', message, mend: `Use it as ${theirs}`, offset });
    }
  }

  // A language without plurals has no need of a count that only picks a branch.
  const used = kindsByName(translation.uses);
  const dropped = [...kindsByName(base.uses.filter(({ isShown }) => isShown)).keys()]
    .filter((name) => !used.has(name) && !translation.swallowed.has(name))
    .map(braced);
  if (dropped.length > 0) {
    const message = `The base message shows ${listOf(dropped)}, and this one does not`;
    faults.push({ rule: 'dropped-argument', message, mend: `Add ${listOf(dropped)}`, offset: 0 });
  }
  return faults;
}

export function kindsByName(uses: readonly Use[]): Map<string, Set<ArgumentKind>> {
  const kinds = new Map<string, Set<ArgumentKind>>();
  for (const { name, kind } of uses)
    kinds.set(String(name), (kinds.get(String(name)) ?? new Set<ArgumentKind>()).add(kind));
  return kinds;
}

/** As nearly every translation is, which then needs no closer look. */
function isSameUsage(a: readonly Use[], b: readonly Use[]): boolean {
  return (
    a.length === b.length && a.every(({ name, kind }, index) => name === b[index]!.name && kind === b[index]!.kind)
  );
}

/** A validator passes these whether or not the base message shows them. */
function isAlwaysGiven(name: string, ofBase: ReadonlyMap<string, unknown>, syntax: TextSyntax): boolean {
  if (syntax === 'bean-validation' || syntax === 'spring-validation') return name.split('.')[0] === VALIDATED_VALUE;
  if (syntax !== 'wicket' || !/^(label|input|name)\d*$/.test(name)) return false;
  return [...ofBase.keys()].some((other) => /^(label|input)\d*$/.test(other));
}

function fits(kind: ArgumentKind, expected: ReadonlySet<ArgumentKind>): boolean {
  if (expected.has(kind)) return true;
  if (kind === 'tag' || expected.has('tag')) return false;
  // Where English prints a plain {0}, another language may well need to choose by it.
  const isOnlyPlain = [...expected].every(isPlainKind);
  if (isOnlyPlain && CHOOSING.includes(kind)) return true;
  return isPlainKind(kind) || kind === 'custom' || expected.has('custom');
}
