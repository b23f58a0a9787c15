import type { PassedOver } from '@x/catalog';
import { printable } from '@x/catalog/internal';
import { counted, fromHere, someOf } from '../terminal/wording.js';

const KINDS: readonly (readonly [reason: PassedOver['reason'], noun: string, advice?: string])[] = [
  ['settings', 'settings file'],
  ['build-output', 'build folder'],
  ['unreadable', 'unreadable path'],
  ['play', 'Play bundle', '. To read one, name its folder in classPath'],
];

/** A line for each kind of thing that a search left out, so that no file is lost without a word. */
export function describePassedOver(passedOver: readonly PassedOver[]): string {
  const lines = KINDS.flatMap(([kind, noun, advice = '']) => {
    const paths = passedOver.filter(({ reason }) => reason === kind).map(({ path }) => printable(fromHere(path)));
    return paths.length > 0 ? `Passed over ${counted(paths.length, noun)}: ${someOf(paths)}${advice}\n` : [];
  });
  return lines.join('');
}
