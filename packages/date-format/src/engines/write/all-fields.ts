import { calendarFields } from './calendar-fields.js';
import { commonFields } from './common-fields.js';
import type { Vocabulary } from './vocabulary.js';
import type { FieldBinder } from './writer.js';
import { zoneFields } from './zone-fields.js';

/** The binders for a pattern that is known only at run time. */
export function allFields(vocabulary: Vocabulary): FieldBinder[] {
  return [calendarFields(vocabulary), zoneFields(vocabulary.zoneText), commonFields(vocabulary)];
}
