import { checkBundles } from '@x/catalog';
import { stringifyProperties } from '@x/resource-bundle';
import fc from 'fast-check';
import { folderOf } from '../check.js';

/** From the manual, less `u`: that stands below only in forged steps, so that a forged element is seen even if it is safe. */
export const SAFE_ELEMENTS =
  `a abbr acronym b bdi bdo big br cite code del dfn em i ins kbd mark q rp rt ruby s samp small
  span strike strong sub sup time tt var wbr blockquote dd details div dl dt h1 h2 h3 h4 h5 h6 hr li ol p pre summary ul
  caption table tbody td tfoot th thead tr`.split(/\s+/);

export const SAFE_ATTRIBUTES =
  `class dir lang title translate aria-label aria-hidden href hreflang rel target start type
  value datetime colspan rowspan scope`.split(/\s+/);

export const SCRIPT_SCHEMES = ['javascript:', 'vbscript:', 'data:'];

const PIECES = [
  '\0<img\0\0@src\0x\0>\0\0@onerror\0ran=1\0>\0\0>\0',
  '\0<u\0x\0>\0',
  '\0!u\0x\0>\0',
  '{"open":"element","name":"u"}',
  '<img src=x onerror=ran=1>',
  '<script>ran=1</script>',
  '<svg onload=ran=1>',
  '<iframe srcdoc="<script>parent.ran=1</script>">',
  '<details open ontoggle=ran=1>',
  '<math><mtext><table><mglyph><style>',
  '<a href="',
  '<a href=java',
  'vbscript:x',
  'data:text/html,x',
  ...[
    'script:ran=1',
    'javascript:ran=1',
    '&#106;',
    '&Tab;',
    '&#0;',
    '&lt;',
    '<b>',
    '</b>',
    '<b title="',
    '<!--',
    '-->',
  ],
  ...['"', '>', '<', '\\', '\uD800', '\uD8000;', '\u2028', ' '],
];

const control = fc.integer({ min: 0, max: 31 }).map((code) => String.fromCharCode(code));

export const hostileText = fc.string({
  unit: fc.oneof({ weight: 6, arbitrary: fc.constantFrom(...PIECES) }, control),
  minLength: 1,
  maxLength: 3,
});

/** Each place where some syntax has text. Every syntax is given all of them, so most are faulty there. */
const PLACES = [
  '§',
  '{0}§',
  '{n}§',
  "'§'{0}",
  '{§}',
  '{0,§}',
  "{0,number,'§'#}",
  "{0,date,'§'y}",
  '{0,list,§}',
  '{0,choice,0#§|1#§{1}}',
  "{0,choice,0#'§'}",
  '{0,choice,0#{1,§}}',
  '{n, plural, other {§#}}',
  '{n, select, § {a} other {§}}',
  '{n, number, ::§}',
  '<b>§{n}</b>',
  '<§>x</§>',
  '${§}',
  '${absent[§]}',
  '${n}§',
  "${'§'}",
  "${'a' % 2 == '§'}",
  "${n == 1 ? '§' : '§'}",
  "${'§' += validatedValue}",
  "${formatter.format('§%s', validatedValue)}",
  '{hostile}',
  '%s§',
  '%§',
  '%0§',
];

const SURROUNDINGS = ['§', '<b>§</b>', '<a href="§">x</a>', '<i title=§>x</i>'];

const fill = (place: string, text: string) => place.replaceAll('§', () => text);

/** A seeded bundle with `count` texts in each place. Without `keepGoing` it has only those that compile. */
export function hostileBundle(options, count: number) {
  const texts = fc.tuple(hostileText, fc.constantFrom(...SURROUNDINGS));
  const draws = fc.sample(texts, count * PLACES.length);
  const values = draws.map(([text, around], index) => fill(around, fill(PLACES[index % PLACES.length], text)));
  const entries = new Map([
    ['bold', '<b>Hi</b>'],
    ['hostile', PIECES[0]],
    ...values.map((value, index): [string, string] => [`k${index}`, value]),
  ]);
  const files = () => ({ 'M.properties': stringifyProperties(entries, { ascii: true }) });
  if (!options.keepGoing) {
    const { findings } = checkBundles([folderOf(files())], options);
    for (const { severity, keys } of findings) if (severity === 'error') entries.delete(keys[0]);
  }
  return { files: files(), keys: [...entries.keys()] };
}

/** Arguments in each form that some message takes. `text` is hostile too. */
export function argumentSets(text: string) {
  return [[1, text], [text, text], { n: 1, validatedValue: text }, { n: text }];
}
