// For compiled catalogs: one extra for each calendar, so that a catalog ships those of its locales alone.
import { BUDDHIST } from '../../arithmetic/calendars/buddhist.js';
import { JAPANESE } from '../../arithmetic/calendars/japanese.js';
import { MINGUO } from '../../arithmetic/calendars/minguo.js';
import { PERSIAN } from '../../arithmetic/calendars/persian.js';
import type { CalendarSystem } from '../../arithmetic/calendars/system.js';
import { UMM_AL_QURA } from '../../arithmetic/calendars/umm-al-qura.js';
import { systemFields } from '../write/system-fields.js';
import type { Words } from '../write/words.js';
import type { ExtraFields } from './bind.js';

function fieldsIn(system: CalendarSystem): ExtraFields {
  return (words, spec) => {
    if (spec.system?.id !== system.id) return () => undefined;
    const { narrowEras, firstYear, gregorianNames } = spec.system;
    const gregorian = (): Words => ({ ...words, names: (letter, width) => gregorianNames![letter]![width]! });
    return systemFields(system, { ...words, narrowEras, firstYear }, gregorian);
  };
}

export const buddhistFields: ExtraFields = /* @__PURE__ */ fieldsIn(BUDDHIST);
export const japaneseFields: ExtraFields = /* @__PURE__ */ fieldsIn(JAPANESE);
export const minguoFields: ExtraFields = /* @__PURE__ */ fieldsIn(MINGUO);
export const persianFields: ExtraFields = /* @__PURE__ */ fieldsIn(PERSIAN);
export const ummAlQuraFields: ExtraFields = /* @__PURE__ */ fieldsIn(UMM_AL_QURA);
