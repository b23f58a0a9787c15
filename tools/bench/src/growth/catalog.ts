import { type CatalogOptions, checkBundles, compileBundles, resolveConfig } from '@x/catalog';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { type Cases, type Growth, series } from './case.js';

let folder: string | undefined;

/** Writes a file into a folder that lasts as long as the process. */
function save(name: string, text: string): string {
  if (!folder) {
    const made = mkdtempSync(join(tmpdir(), 'x-text-growth-'));
    process.on('exit', () => rmSync(made, { recursive: true }));
    folder = made;
  }
  writeFileSync(join(folder, name), text);
  return join(folder, name);
}

/** Checks and compiles a file whose lines `make` gives. */
function bundle(make: (size: number) => string[], options: CatalogOptions = {}): Growth {
  return (size) => {
    const file = save('M.properties', make(size).join('\n'));
    return () => [checkBundles([file], options), compileBundles(file, `${file}.out`, { ...options, keepGoing: true })];
  };
}

/** One message, of a piece that repeats. It stays under the limit of markup, past which nothing is parsed. */
function message(piece: (serial: number) => string, options?: CatalogOptions, start = ''): Growth {
  return bundle((size) => [`k=${start}${series(size / 5, piece(0).length + 2, piece).join('')}`], options);
}

function messages(text: string, options?: CatalogOptions): Growth {
  return bundle((size) => series(size, text.length + 8, (serial) => `k${serial}=${text}`), options);
}

const VALIDATION = { syntax: 'bean-validation' } as const;
const WICKET = { syntax: 'wicket' } as const;

export const catalogCases: Cases = {
  'catalog: elements': message(() => '<b>x</b>'),
  'catalog: elements that are reopened': message((serial) => `<p><b class=${serial}></p>`),
  'catalog: tags that never end': message(() => '<a x="<a " '),
  'catalog: comments that never end': message(() => '<!--'),
  'catalog: elements that are prose': message(() => '<input>'),
  'catalog: attributes of one tag': message(
    (serial) => ` a${serial}${serial % 300 === 299 ? '></b><b' : ''}`,
    {},
    '<b',
  ),
  'catalog: apostrophes': message(() => "l'{0} "),
  'catalog: messages whose branches multiply': messages("{0,choice,0#'<b>'|1#'<i>'}x".repeat(12)),
  'catalog: messages with a high index': messages('{9999}'),
  'catalog: expressions': message(() => "${a == 1 ? 'b' : c}", VALIDATION),
  'catalog: a string that never ends': message(() => "\\\\'", VALIDATION, "${'"),
  'catalog: references that double': bundle(
    (size) => series(size, 24, (serial) => `k${serial + 1}={k${serial}}{k${serial}}`),
    VALIDATION,
  ),
  "catalog: Wicket's placeholders": message((serial) => `\${a.b${serial}}`, WICKET),
  "catalog: Wicket's placeholders that never end": message(() => '${a[', WICKET),
  'catalog: a config with many overrides': (size) => {
    const overrides = series(size, 40, (serial) => JSON.stringify({ files: `a/b${serial}`, keys: ['a*'] }));
    const config = save('config.json', `{ "overrides": [${overrides.join()}] }`);
    return () => resolveConfig({ config });
  },
};
