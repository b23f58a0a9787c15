import { looseUnit } from '@x/base';

/** Unicode has a full-width form of each printable ASCII character, in the same order. */
const FULL_WIDTH_FIRST = 0xff01;
const FULL_WIDTH_LAST = 0xff5e;
const FULL_WIDTH_SHIFT = 0xfee0;

const PLAIN_FORMS: Readonly<Record<string, string>> = {
  // What the minus, comma and full stop keys give in a Japanese or Chinese input method.
  ー: '-',
  ｰ: '-',
  '、': ',',
  '。': '.',
  // The full-width currency signs.
  '￠': '¢',
  '￡': '£',
  '￥': '¥',
  '￦': '₩',
  // The Arabic comma, percent and per mille.
  '،': ',',
  '٪': '%',
  '؉': '‰',
};

/**
 * One spelling for the characters that differ only by keyboard: `１，２３４` gives `1,234`. Each unit gives one unit, so an
 * offset holds in both texts.
 */
export function foldTyped(text: string): string {
  return text.replace(/[^\0-~]/g, (char) => {
    const unit = char.charCodeAt(0);
    const isFullWidth = unit >= FULL_WIDTH_FIRST && unit <= FULL_WIDTH_LAST;
    return PLAIN_FORMS[char] ?? String.fromCharCode(isFullWidth ? unit - FULL_WIDTH_SHIFT : looseUnit(unit));
  });
}

/** Of the same length as the text. Only Turkish `İ` would grow, so it is taken for `I`. */
export function lowerCase(text: string): string {
  return text.replaceAll('İ', 'I').toLowerCase();
}
