import { listTemplate, separatorsFor } from '@x/list-format/internal';
import type { LocaleData } from '@x/locale';
import type { Width } from './data/units-data.js';

/** The texts before, between and after so many measures: `['', ', ', '']` for `5 feet, 7 inches`. */
export function bindUnitList(tag: string, width: Width, data?: LocaleData): (count: number) => readonly string[] {
  const template = listTemplate({ locale: tag, data, type: 'unit', style: width === 'wide' ? 'full' : width });
  return (count) => separatorsFor(template, count);
}
