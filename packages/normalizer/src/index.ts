export { Normalizer, type NormalizerForm } from './normalizer.js';
