// For the other @x packages, which pin this one's exact version. No promise covers these names.

// A compiled catalog ships only the units that its messages name.
export { unitDataFor } from './prune-units.js';
