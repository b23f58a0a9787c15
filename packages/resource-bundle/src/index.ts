export { MissingResourceError, PropertiesError } from './errors.js';
export { MAX_PROPERTIES_SIZE, type PropertiesInput, type ReadOptions } from './input.js';
export type { PropertyPairs } from './pairs.js';
export { parseProperties } from './properties/parse.js';
export { type StringifyOptions, stringifyProperties } from './properties/stringify.js';
export { parsePropertiesXml } from './xml/parse.js';
export { stringifyPropertiesXml, type StringifyXmlOptions } from './xml/stringify.js';
