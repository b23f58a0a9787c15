import { checkBundles, resolveConfig } from '@x/catalog';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { folderOf } from './check.js';
import { compile } from './compile/compile.js';

const series = (count: number, piece: (serial: number) => string, separator = '') =>
  Array.from({ length: count }, (_, serial) => piece(serial)).join(separator);

/** The findings for a base file, and the size of what it compiles to in spite of them. */
function outcomeOf(text: string, options = {}) {
  const files = { 'M.properties': text };
  const { findings } = checkBundles([join(folderOf(files), 'M.properties')], options);
  const { written } = compile(files, { ...options, keepGoing: true });
  return {
    findings: findings.map(({ rule, message }) => `${rule}: ${message}`),
    size: written.reduce((sum, path) => sum + readFileSync(path).length, 0),
  };
}

describe('markup', () => {
  test.each([
    [
      'elements that are reopened in each paragraph',
      series(3_700, (n) => `<p><b class=${n}></p>`),
      /Depth of elements/,
    ],
    ['a long attribute that is', `<p><b title="${'x'.repeat(40_000)}">${'<p>x'.repeat(10_000)}`, /elements that the/],
    [
      'a long style that is',
      `<p><b title="{0,number,${'x'.repeat(40_000)}#}">${'<p>x'.repeat(3_000)}`,
      /elements that/,
    ],
    [
      'many that are',
      `<p>${series(40, (n) => `<b class=${n}>`)}${'<p>x'.repeat(200)}`,
      /compiled markup|elements that/,
    ],
    ['a tag that is too long', `<a href=${'x'.repeat(2_001)}>a</a>`, /Length of a tag/],
    ['branches that multiply', "{0,choice,0#'<b>'|1#'<i>'}x".repeat(12), /markup in all branches/],
  ])('with %s is a finding, and stays text', (_name, value, reason) => {
    const { findings, size } = outcomeOf(`k=${value}`);
    expect(findings).toEqual([expect.stringMatching(new RegExp(`^unsafe-markup: .*${reason.source}`))]);
    expect(size).toBeLessThan(value.length * 4 + 5_000);
  });

  test('has tags of 2,000 units, and longer quoted values', () => {
    expect(outcomeOf(`k=<a href=${'x'.repeat(1_990)}>a</a><a href="${'x'.repeat(9_000)}">a</a>`).findings).toEqual([]);
  });

  test.each(['{m,plural,other{<!--#}}#-->', '<b title={m,plural,other{#}}#>'])(
    'moves the # of %s into a branch once',
    (body) => {
      const value = `{z,select,a{${'x'.repeat(2_000)}}other{{n,plural,other{${body}}}}}`;
      expect(outcomeOf(`k=${value}`, { syntax: 'icu' }).findings.join()).not.toContain('unsafe-markup');
    },
  );

  test('reaches across a bounded number of branches', () => {
    const value = `{z,select,a{${'x'.repeat(5_000)}}other{${'{n,select,other{<p>}}'.repeat(200)}}}`;
    expect(outcomeOf(`k=${value}`, { syntax: 'icu' }).findings).toEqual([expect.stringMatching(/^unsafe-markup/)]);
  });

  test('nests 64 deep', () => {
    expect(outcomeOf(`k=${'<b>'.repeat(64)}`).findings).toEqual([]);
    expect(outcomeOf(`k=${'<b>'.repeat(65)}`).findings).toEqual([expect.stringContaining('limit of 64')]);
  });
});

describe('references', () => {
  const options = { syntax: 'bean-validation' };

  test('that double at each step are findings', () => {
    const doubling = series(19, (n) => `k${n + 1}={k${n}}{k${n}}`, '\n');
    const { findings, size } = outcomeOf(`k0=x\n${doubling}\n${series(100, (n) => `m${n}={k19}`, '\n')}`, options);
    expect(findings.length).toBeGreaterThan(100);
    expect(findings.filter((finding) => !/^invalid-pattern: Length of the texts/.test(finding))).toEqual([]);
    expect(size).toBeLessThan(60_000);
  });

  test('bring 10,000 units into a message', () => {
    expect(outcomeOf(`a=${'x'.repeat(5_000)}\nk={a}{a}`, options).findings).toEqual([]);
    expect(outcomeOf(`a=${'x'.repeat(5_001)}\nk={a}{a}`, options).findings).toEqual([
      expect.stringContaining('a message'),
    ]);
  });

  test('bring 250,000 units into a file, and ten times its length', () => {
    const file = (count: number) => `a=${'x'.repeat(10_000)}\n${series(count, (n) => `k${n}={a}`, '\n')}`;
    expect(outcomeOf(file(35), options).findings).toEqual([]);
    expect(outcomeOf(file(36), options).findings).toEqual([expect.stringContaining('a file')]);
    expect(outcomeOf(file(5_000), options).size).toBeLessThan(3_000_000);
  });

  test('do not multiply with markup', () => {
    const reopened = `<p>${'<b><i><s><u><em><tt>'.repeat(3)}${'{q}'.repeat(7)}`;
    const file = `p=${'<p>x'.repeat(50)}\nq=${'{p}'.repeat(6)}\na=${reopened}\n${series(100, (n) => `k${n}={a}`, '\n')}`;
    expect(outcomeOf(file, options).size).toBeLessThan(200_000);
  });

  test('that only a translation makes too long are refused, and not left unfilled', () => {
    const files = { 'M.properties': 'a=short\nk=See {a} and {a}', 'M_de.properties': `a=${'x'.repeat(5_001)}` };
    const refusal = { code: 'REFERENCES_TOO_LONG', message: expect.stringMatching(/M_de.properties: .* "k"/) };
    expect(() => compile(files, options)).toThrow(expect.objectContaining(refusal));
  });
});

test("a path of Wicket's has 64 steps", () => {
  const findingsFor = (steps: number) =>
    outcomeOf(`k=\${${series(steps, () => 'a', '.')}}`, { syntax: 'wicket' }).findings;
  expect(findingsFor(64)).toEqual([]);
  for (const steps of [65, 20_000])
    expect(findingsFor(steps)).toEqual([expect.stringMatching(/^invalid-pattern: .* 64$/)]);
});

test('a high index makes no long declaration', () => {
  expect(outcomeOf(series(100, (n) => `k${n}={9999}`, '\n')).size).toBeLessThan(30_000);
});

test('a config nests 64 deep, and a glob has 4,096 units', () => {
  const read = (text: string) => () => resolveConfig({}, folderOf({ 'x-text.config.json': text }));
  expect(read('['.repeat(64) + ']'.repeat(64))).toThrow(/Expected an object/);
  expect(read('['.repeat(65) + ']'.repeat(65))).toThrow(/config.json:1:65: This nests/);
  const withGlob = (length: number) => read(JSON.stringify({ overrides: [{ files: 'a'.repeat(length) }] }));
  expect(withGlob(4_096)).not.toThrow();
  expect(withGlob(4_097)).toThrow(/limit of 4096/);
});

test("Wicket's styles repeat at most 32 MiB", () => {
  const filesWith = (styles: number) => ({
    'M.properties': `k=v\n#${'x'.repeat(1024 * 1024 - 5)}`,
    ...Object.fromEntries(Array.from({ length: styles }, (_, n) => [`M_style${n}.properties`, 'k=a'])),
  });
  expect(compile(filesWith(16), { syntax: 'wicket' }).errors).toEqual([]);
  expect(() => compile(filesWith(17), { syntax: 'wicket' })).toThrow(
    expect.objectContaining({ code: 'TOO_MANY_STYLES' }),
  );
});
