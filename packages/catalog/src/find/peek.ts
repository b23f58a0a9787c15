import { decode, readPlacedEntries } from '@x/resource-bundle/internal';
import { closeSync, openSync, readSync } from 'node:fs';
import { readBundleBytes } from '../disk/bytes.js';
import { isReadFailure } from '../disk/errors.js';
import { formOf } from './forms.js';
import { readPlayEntries } from './play-entries.js';

// Enough for a licence to stand before the root element.
const HEAD_LENGTH = 8192;
const PROPERTIES_DOCTYPE = /<!DOCTYPE\s+properties\s/;

/** What can be read of a file, as evidence of what it is. Its faults are for the rules to report. */
export function peekEntries(path: string): Map<string, string> {
  try {
    const bytes = readBundleBytes(path);
    const form = formOf(path);
    const entries =
      form === 'play'
        ? readPlayEntries(decode(bytes, {}).text, () => undefined)
        : readPlacedEntries(bytes, { isXml: form === 'xml' }).entries;
    return new Map(entries.map(({ key, value }) => [key, value]));
  } catch (error) {
    if (!isReadFailure(error)) throw error;
    return new Map();
  }
}

/** Tells the XML form of properties from a project's other XML files. */
export function isPropertiesXml(path: string): boolean {
  const head = Buffer.alloc(HEAD_LENGTH);
  let descriptor: number | undefined;
  try {
    descriptor = openSync(path, 'r');
    readSync(descriptor, head);
  } catch (error) {
    if (!isReadFailure(error)) throw error;
  } finally {
    if (descriptor !== undefined) closeSync(descriptor);
  }
  // Without its zero bytes, UTF-16 reads as ASCII too.
  return PROPERTIES_DOCTYPE.test(head.toString('latin1').replaceAll('\0', ''));
}
