import { basename } from 'node:path';
import type { Family } from '../find/families.js';
import { peekEntries } from '../find/peek.js';
import { countKinds, hasView, MESSAGES_FOLDER, MESSAGES_NAME } from '../find/settings-files.js';
import { listNames } from './project.js';
import type { Readers } from './readers.js';

type Weight = 'messages' | 'prose' | 'doubtful' | 'settings';

/** The layouts of loggers, and queries. Both have spaces and placeholders, as messages have. */
const TEMPLATE =
  /^(?:[\s\p{P}\p{S}]|\{[a-z][^{}]*\})+$|%[-\d.]*m(sg)?%n|^(select\s.*\sfrom|insert\s+into|update\s+\S+\sset|delete\s+from)\s.*[?:=]/isu;
/** Text that `countKinds` has no word for: `{0,number}`, `Dear {0}`, `%s left`, `Can't`. */
const SHORT_MESSAGE = /^\{\d+[,}]|\{\d+,|\p{L}{2}[,:]? (\$?\{|%[sd\d])|(\}|%[sd\d]) \p{L}{2}|\p{L}''?\p{L}/u;
const SECRET_KEY = /(secret|password|passwd|passphrase|token|api[._-]?key)$/i;
/** A label starts with a capital, or is in a script that has none. */
const SECRET_VALUE = /^[a-z\d]/;
/** Of the entries of a file that nothing else speaks for. */
const MIN_PROSE_SHARE = 0.6;

/**
 * The families that hold settings. A search gives a file the benefit of the doubt, since nobody is told. `init` names
 * what it excludes, so here a file without translations needs something to speak for it. Where that is only
 * its entries, it stays and is `unproven`.
 */
export function findSettings(
  families: readonly Family[],
  readers: Readers,
): { settings: Family[]; unproven: Family[] } {
  const weights = new Map(families.map((family) => [family, weigh(family, readers)]));
  const having = (...some: Weight[]): Family[] => families.filter((family) => some.includes(weights.get(family)!));
  return having('messages', 'prose').length > 0
    ? { settings: having('settings', 'doubtful'), unproven: having('prose') }
    : { settings: having('settings'), unproven: having('doubtful') };
}

function weigh(family: Family, readers: Readers): Weight {
  const { baseName, folder, members } = family;
  if (members.length > 2 || hasView(baseName, new Set(listNames(folder))) || readers.isRead(family)) return 'messages';
  if (family.isSettings) return 'settings';
  const entries = [...peekEntries(members[0]!.path)];
  const templates = new Set(entries.filter(([, value]) => /\p{L}/u.test(value) && TEMPLATE.test(value.slice(0, 200))));
  const others = entries.filter((entry) => !templates.has(entry));
  const counts = countKinds(new Map(others.filter(([, value]) => !SHORT_MESSAGE.test(value))));
  const prose = counts.prose + others.length - counts.all;
  const settings = counts.settings + templates.size;

  const isNamed = MESSAGES_NAME.test(baseName.replace(/context/gi, '')) || MESSAGES_FOLDER.test(basename(folder));
  // The suffix of db_it may be that of integration tests.
  if (members.some(({ suffix }) => suffix !== ''))
    return !isNamed && settings > Math.max(prose * 2, entries.length / 2) ? 'settings' : 'messages';
  if (settings > prose * (isNamed ? 2 : 1)) return 'settings';
  if (isNamed) return 'messages';
  const hasSecret = entries.some(([key, value]) => SECRET_KEY.test(key) && SECRET_VALUE.test(value));
  return !hasSecret && prose > 0 && prose >= entries.length * MIN_PROSE_SHARE ? 'prose' : 'doubtful';
}
