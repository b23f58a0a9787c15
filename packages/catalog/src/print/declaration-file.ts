import { encode, type SourceMapSegment } from '@jridgewell/sourcemap-codec';
import { type Place, placeOf } from '@x/base';
import { basename, dirname, relative } from 'node:path';
import { HEADER, printGeneratedJson } from '../disk/header.js';
import { realPathOf, withSlashes } from '../disk/paths.js';
import type { Text } from '../plan/layers.js';
import { lines } from './source-text.js';

/** A line of a declaration. That of a key knows the entry that it comes from, and the length of the key in `code`. */
export type DeclarationLine = string | { readonly code: string; readonly nameLength: number; readonly text: Text };

export function mapCode(line: DeclarationLine, change: (code: string) => string): DeclarationLine {
  return typeof line === 'string' ? change(line) : { ...line, code: change(line.code) };
}

/** The file at `path`, and beside it the map by which an editor goes from a key to its line in the bundle. */
export function printDeclarationFiles(path: string, body: readonly DeclarationLine[]): [path: string, text: string][] {
  const mapPath = `${path}.map`;
  const link = `//# sourceMappingURL=${basename(mapPath)}`;
  // A line end in the name would end the comment.
  const code = HEADER + lines(body.map(codeOf), /[\r\n\u2028\u2029]/.test(link) ? [] : link);
  return [
    [path, code],
    [mapPath, printMap(path, [HEADER, ...body])],
  ];
}

function codeOf(line: DeclarationLine): string {
  return typeof line === 'string' ? line : line.code;
}

function printMap(path: string, body: readonly DeclarationLine[]): string {
  const texts = body.flatMap((line) => (typeof line === 'string' ? [] : line.text));
  const places = placeAll(texts);
  const files = [...new Set(texts.map(({ file }) => file.path))];
  const mappings = body.map((line): SourceMapSegment[] => {
    if (typeof line === 'string') return [];
    const { code, nameLength, text } = line;
    const { line: row, column } = places.get(text)!;
    const indent = code.search(/\S/);
    const source = files.indexOf(text.file.path);
    // Both ends of the name lead to the start of the entry, whose key may be spelt with escapes.
    return [indent, indent + nameLength].map((at) => [at, source, row - 1, column - 1]);
  });
  const folder = realPathOf(dirname(path));
  const sources = files.map((file) => withSlashes(relative(folder, realPathOf(file))));
  return printGeneratedJson({ version: 3, file: basename(path), sources, names: [], mappings: encode(mappings) });
}

/** In one walk along each file. */
function placeAll(texts: readonly Text[]): Map<Text, Place> {
  const places = new Map<Text, Place>();
  const lastByFile = new Map<string, Text>();
  for (const text of texts.toSorted((a, b) => a.start - b.start)) {
    const last = lastByFile.get(text.file.path);
    places.set(text, placeOf(text.file.text, text.start, last?.start, last && places.get(last)));
    lastByFile.set(text.file.path, text);
  }
  return places;
}
