import type { CheckedFile } from '../check/file.js';
import { type Fault, type Finding, placeFaults } from '../report/finding.js';
import { RULES } from '../report/rules.js';

/** What `keepGoing` did about the faults. Each that is counted here is among the warnings too. */
export interface KeptGoing {
  /** Faulty messages that print what Java prints for them. */
  readonly asJava: number;
  /** Messages that Java refuses or that we cannot read as it does, which print their parent's text or else their own raw text. */
  readonly replaced: number;
  /** Files that Java cannot read or would not find. */
  readonly leftOut: number;
}

/** What the faults of one file mean for compiling it. */
export interface Verdict {
  readonly errors: readonly Finding[];
  readonly warnings: readonly Finding[];
  readonly keptGoing: KeptGoing;
  readonly isLeftOut: boolean;
  /** The keys of the messages that have an error, even one whose rule is off. */
  readonly faultyKeys: ReadonlySet<string>;
}

/** Java gives up a whole file at a bad escape, and goes on to its parent. */
const SPOILS_FILE: readonly string[] = ['unreadable-file', 'malformed-escape'];

/** With one of these there is nothing right to compile, so switching it off does not help. */
const FATAL: readonly string[] = [...SPOILS_FILE, 'invalid-pattern'];

/** Other warnings are about what Java would show too. These say that our text may be another. */
const WORTH_A_WARNING: readonly string[] = [
  'legacy-encoding',
  'shadowed-file',
  'empty-locale',
  'file-ending',
  'gwt-plural',
  'choice-separator',
];

const OUTCOMES: Readonly<Record<keyof KeptGoing, string>> = {
  asJava: 'It prints what Java prints',
  replaced: "It prints its parent's text, or without one its raw text",
  leftOut: 'The file is left out',
};

const AS_WRITTEN = 'The expression is printed as it is written, where Java may well evaluate it';

/** `isRefused` tells the messages that Java would throw for. */
export function judgeFile(file: CheckedFile, isRefused: (key: string) => boolean): Verdict {
  const { off, keepGoing, includesKey } = file.settings;
  const faults = file.faults.filter(({ keys = [] }) => keys.length === 0 || keys.some(includesKey));
  const severe = faults.filter(({ rule }) => RULES[rule].severity === 'error' || rule === 'file-name');
  const stopping = severe.filter(({ rule }) => FATAL.includes(rule) || !off.has(rule));
  const notes = faults.filter(({ rule }) => WORTH_A_WARNING.includes(rule) && !off.has(rule));
  const isLeftOut = file.isMisspelt || faults.some(({ rule }) => SPOILS_FILE.includes(rule));
  const faultyKeys = new Set(severe.flatMap(({ keys = [] }) => keys));
  const place = (some: readonly Fault[], severity: Finding['severity']): Finding[] =>
    placeFaults(file.path, file.text, some).map((finding) => ({ ...finding, severity }));

  const keptGoing = { asJava: 0, replaced: 0, leftOut: 0 };
  if (!keepGoing) {
    return { errors: place(stopping, 'error'), warnings: place(notes, 'warning'), keptGoing, isLeftOut, faultyKeys };
  }

  // One warning stands for a file that is left out, and one for each message of the others.
  const subjects = new Set<string | undefined>();
  for (const fault of isLeftOut ? stopping.filter(isAboutFile) : stopping) {
    const key = isLeftOut ? undefined : fault.keys?.[0];
    if (subjects.has(key)) continue;
    subjects.add(key);
    const outcome = isLeftOut ? 'leftOut' : outcomeOf(key, isRefused);
    const isAsWritten = outcome === 'asJava' && fault.isUnsupported;
    keptGoing[isAsWritten ? 'replaced' : outcome]++;
    notes.push({ ...fault, message: `${fault.message}. ${isAsWritten ? AS_WRITTEN : OUTCOMES[outcome]}` });
  }
  return { errors: [], warnings: place(notes, 'warning'), keptGoing, isLeftOut, faultyKeys };
}

export function addUp(counts: readonly KeptGoing[]): KeptGoing {
  const sum = (name: keyof KeptGoing): number => counts.reduce((total, each) => total + each[name], 0);
  return { asJava: sum('asJava'), replaced: sum('replaced'), leftOut: sum('leftOut') };
}

function isAboutFile({ rule }: Fault): boolean {
  return rule === 'file-name' || SPOILS_FILE.includes(rule);
}

function outcomeOf(key: string | undefined, isRefused: (key: string) => boolean): keyof KeptGoing {
  return key !== undefined && isRefused(key) ? 'replaced' : 'asJava';
}
