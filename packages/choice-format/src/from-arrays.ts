import { checkBoolean, checkString, outOfRange, wrongType } from '@x/base';
import { adjacentDouble } from './adjacent-double.js';
import type { Range } from './pattern/model.js';

/** Checks and copies the arrays of either form of `setChoices`. Java quirk: it does not check that the limits ascend. */
export function choicesFromArrays(limits: unknown, second: unknown, third: unknown): Range[] {
  checkArray('limits', limits);
  const hasClosures = third !== undefined;
  const formats = hasClosures ? third : second;
  const closures = hasClosures ? second : Array<boolean>(limits.length).fill(false);
  checkArray('formats', formats, limits.length);
  checkArray('closures', closures, limits.length);
  return Array.from(limits, (limit, index) => {
    const text = formats[index];
    const exclusive = closures[index];
    if (typeof limit !== 'number') throw wrongType(`limits[${index}]`, 'a number', limit);
    checkString(`formats[${index}]`, text);
    checkBoolean(`closures[${index}]`, exclusive);
    return { limit: exclusive ? adjacentDouble(limit) : limit, exclusive, text };
  });
}

function checkArray(name: string, value: unknown, length?: number): asserts value is unknown[] {
  if (!Array.isArray(value)) throw wrongType(name, 'an array', value);
  if (length !== undefined && value.length !== length) {
    throw outOfRange(`${name}.length`, `that of limits, ${length}`, value.length, 'LENGTH_MISMATCH');
  }
}
