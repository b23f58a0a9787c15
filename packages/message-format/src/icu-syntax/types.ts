import type { MessageTypes } from '../bind/message-type.js';
import { dateType, timeType } from '../types/date.js';
import { listType } from '../types/list.js';
import { numberType } from '../types/number.js';
import { skeletonType } from '../types/skeleton.js';

/** The types of the calls that need no `types` option. ICU has no `list`, but Java's serves. */
export const BUILT_IN_ICU_TYPES: MessageTypes = {
  number: numberType,
  date: dateType,
  time: timeType,
  list: listType,
  skeleton: skeletonType,
};
