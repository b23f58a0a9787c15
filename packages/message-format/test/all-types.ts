import { choiceType, compactType, dateType, javaTimeTypes, listType, numberType, timeType } from '@x/message-format';
import { skeletonType } from '@x/message-format/icu';

export const types = {
  number: numberType,
  date: dateType,
  time: timeType,
  choice: choiceType,
  list: listType,
  compact: compactType,
  skeleton: skeletonType,
  ...javaTimeTypes,
};
