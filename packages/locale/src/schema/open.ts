import { checkShape } from './shape.js';
import { SHAPES } from './shapes.js';
import { openZones } from './zone-texts.js';

/** The domains that formats do not read as they are stored. */
const OPENERS: Readonly<Record<string, (data: never) => unknown>> = { zones: openZones };

/**
 * Checks a record's data, and gives it in the form that formats read. All that only records need is here, and not with
 * the formats, so that a bundle which uses the host's data holds none of it. `path` names the data in an error.
 */
export function openData(domain: string, data: unknown, path: string): unknown {
  checkShape(data, SHAPES[domain] ?? {}, path);
  return OPENERS[domain]?.(data as never) ?? data;
}
