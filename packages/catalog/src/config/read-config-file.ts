import { checkString, MAX_NESTING, placeOf } from '@x/base';
import { decode } from '@x/resource-bundle/internal';
import { type ParseError, parse, parseTree, printParseErrorCode, visit } from 'jsonc-parser';
import { readFileSync, statSync } from 'node:fs';
import { fileError } from '../disk/errors.js';
import { toSettings } from '../options/options.js';
import { type Finding, placeFaults } from '../report/finding.js';
import { type ConfigFile, findUnknownMember } from './members.js';
import { findMistakes } from './mistakes.js';

const JSON_OPTIONS = { allowTrailingComma: true };

/** The members of a config file, checked. As in tsconfig.json, comments and trailing commas are allowed. */
export function readConfigFile(file: string): { members: Omit<ConfigFile, '$schema'>; findings: Finding[] } {
  if (!statSync(file, { throwIfNoEntry: false })?.isFile()) {
    throw fileError('NO_SUCH_PATH', `There is no config file ${file}`);
  }
  const { text } = decode(readFileSync(file), { fileName: file });
  const config = parseJson(text, file);
  if (typeof config !== 'object' || config === null || Array.isArray(config)) {
    throw fileError('INVALID_CONFIG', `${file}: Expected an object, such as { "source": "src/main/resources" }`);
  }
  const unknown = findUnknownMember(config);
  if (unknown) throw fileError('UNKNOWN_CONFIG_MEMBER', `${file}: ${unknown}`);

  const { $schema, ...members } = config as ConfigFile;
  try {
    const { source, out, baseline } = members;
    for (const [name, path] of Object.entries({ $schema, source, out, baseline })) {
      if (path !== undefined) checkString(name, path);
    }
    toSettings(members);
  } catch (error) {
    if (!(error instanceof TypeError || error instanceof RangeError)) throw error;
    throw fileError('INVALID_CONFIG', `${file}: ${error.message}`);
  }
  return { members, findings: placeFaults(file, text, findMistakes(parseTree(text, [], JSON_OPTIONS)!)) };
}

function parseJson(text: string, file: string): unknown {
  checkNesting(text, file);
  const errors: ParseError[] = [];
  const value: unknown = parse(text, errors, JSON_OPTIONS);
  if (errors.length === 0) return value;

  const { error, offset } = errors[0]!;
  const { line, column } = placeOf(text, offset);
  // The library's codes are words in camel case: CommaExpected.
  const reason = printParseErrorCode(error)
    .replace(/(?<=.)[A-Z]/g, ' $&')
    .toLowerCase();
  throw fileError('INVALID_CONFIG', `${file}:${line}:${column}: This is not JSON: ${reason}`);
}

/** The library parses by recursion, so this stops it before the stack does. */
function checkNesting(text: string, file: string): void {
  let depth = 0;
  const enter = (offset: number): void => {
    depth++;
    if (depth <= MAX_NESTING) return;
    const { line, column } = placeOf(text, offset);
    throw fileError('INVALID_CONFIG', `${file}:${line}:${column}: This nests over ${MAX_NESTING} deep`);
  };
  const leave = (): void => {
    depth--;
  };
  visit(text, { onObjectBegin: enter, onArrayBegin: enter, onObjectEnd: leave, onArrayEnd: leave });
}
