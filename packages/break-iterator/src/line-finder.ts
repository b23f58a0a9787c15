import { LineBreaker } from 'linebreak';
import type { BoundaryFinder } from './boundaries.js';
import { hostFinder } from './segmenter.js';

// The letters and marks of Thai, Lao, Myanmar and Khmer, which have no spaces between words. UAX #14 leaves
// them to a dictionary, which the host has.
const UNSPACED_PHRASE = /[\u0e01-\u0e3a\u0e40-\u0e4e\u0e81-\u0ece\u1000-\u103f\u1050-\u108f\u1780-\u17d3]+/g;

/** Finds the places where a line may end. `tag` is a resolved tag. */
export function lineFinder(tag: string): BoundaryFinder {
  return function* (text) {
    let start = 0;
    for (const { position, substring } of new LineBreaker(text)) {
      for (const phrase of substring.matchAll(UNSPACED_PHRASE)) {
        for (const boundary of hostFinder(tag, 'word')(phrase[0])) {
          if (boundary < phrase[0].length) yield start + phrase.index + boundary;
        }
      }
      yield position;
      start = position;
    }
  };
}
