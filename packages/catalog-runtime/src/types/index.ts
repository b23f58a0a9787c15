// The format types that compiled catalogs of version 2 import where the compiler has not resolved a format: all of
// them on the host's data, and the rarer ones on records. They come through here so that @x/catalog is all that an
// application installs. Users keep those catalogs, so every later release must serve these names.
export { unitType } from '@x/measure-format';
export { compactType, dateType, javaTimeTypes, listType, numberType, timeType } from '@x/message-format';
export { ruleBasedTypes, skeletonType } from '@x/message-format/icu';
export { javaDateType, javaTimeOfDayType } from '@x/message-format/internal';
export { hostPlurals, openRecords } from './data.js';
export { printfType } from './printf.js';
export { printfDateType } from './printf-date.js';
