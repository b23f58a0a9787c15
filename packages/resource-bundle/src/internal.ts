// For the other @x packages, which pin this one's exact version. No promise covers these names.

// Bytes as text, by the rules of a .properties file.
export { decode, type Decoded } from './decode.js';
// A file's entries with their places, for findings and mends.
export { type PlacedEntry, readPlacedEntries } from './placed-entries.js';
