import { parseMessage, printMessage, type MessageNode } from '@x/message-format';
import { parseIcuMessage, printIcuMessage } from '@x/message-format/icu';
import { describe, expect, test } from 'vitest';

/** The source text of every node, depth first. */
function sources(pattern: string, nodes: readonly MessageNode[]): string[] {
  return nodes.flatMap((node) => [
    pattern.slice(node.start, node.end),
    ...('branches' in node ? node.branches.flatMap((branch) => sources(pattern, branch.nodes)) : []),
    ...('nodes' in node ? sources(pattern, node.nodes) : []),
  ]);
}

describe("Java's syntax", () => {
  test('gives plain nodes with offsets', () => {
    expect(parseMessage("it''s {0, Number, #.0}")).toEqual({
      syntax: 'java',
      nodes: [
        { kind: 'text', value: "it's ", start: 0, end: 6 },
        { kind: 'argument', name: 0, type: 'number', style: ' #.0', styleStart: 17, start: 6, end: 22 },
      ],
    });
  });

  test('places the nodes of a choice in the whole pattern, through its quoting', () => {
    const pattern = "a {0,choice,0#no|0<{1}''''s '|' {2,date}}";
    const { nodes } = parseMessage(pattern);
    expect(sources(pattern, nodes).slice(2)).toEqual(['no', '{1}', "''''s '|' ", '{2,date}']);
    expect(nodes[1]).toMatchObject({
      branches: [
        { limit: 0, exclusive: false },
        { limit: 0, exclusive: true, nodes: [{ name: 1 }, { value: "'s | " }, { type: 'date' }] },
      ],
    });
  });

  test.each([
    ['a {0', 'UNCLOSED_ARGUMENT', 2],
    ['a{{b', 'UNCLOSED_ARGUMENT', 1],
    ['a { 0}', 'BAD_ARGUMENT_INDEX', 3],
    ['{-1}', 'BAD_ARGUMENT_INDEX', 1],
    ["{0,choice,0#a''''b {x}}", 'BAD_ARGUMENT_INDEX', 20],
    ['{0,choice,1#a|0#b}', 'CHOICE_LIMITS_NOT_ASCENDING', 14],
    ['{0,choice,}', 'NO_CHOICES', 10],
  ])('refuses %s', (pattern, code, offset) => {
    expect(() => parseMessage(pattern)).toThrow(expect.objectContaining({ code, offset, pattern }));
  });

  test('prints what it parsed', () => {
    const pattern = "'{'it''s'}' {0,choice,-∞#it''s|1<{1}''''s '|' {2,number,'#'}}";
    expect(printMessage(parseMessage(pattern))).toBe(pattern);
  });

  test('does not print what only ICU has', () => {
    for (const pattern of ['{name}', '{0,select,other{x}}']) {
      expect(() => printMessage(parseIcuMessage(pattern))).toThrow(expect.objectContaining({ code: 'NOT_IN_SYNTAX' }));
    }
  });
});

describe("ICU's syntax", () => {
  test('gives every node its offsets', () => {
    const pattern = "{n, plural, offset:1 =0 {it's} other {<b># '#'</b> {who}}}!";
    const { nodes } = parseIcuMessage(pattern, { tags: true });
    expect(sources(pattern, nodes).slice(1)).toEqual(["it's", "<b># '#'</b>", '#', " '#'", ' ', '{who}', '!']);
    expect(nodes[0]).toMatchObject({ kind: 'plural', offset: 1, branches: [{ key: '=0', start: 21, end: 30 }, {}] });
  });

  test.each([
    ['a {n', 'UNCLOSED_ARGUMENT', 2],
    ['{n,select,other{a}', 'UNCLOSED_ARGUMENT', 0],
    ['{}', 'BAD_ARGUMENT_NAME', 1],
    ['{01}', 'BAD_ARGUMENT_NAME', 1],
    ['{a-b}', 'BAD_ARGUMENT', 2],
    ['{n,plural}', 'BAD_ARGUMENT', 9],
    ['{n,}', 'BAD_ARGUMENT_TYPE', 3],
    ['{n,plural,one{a}}', 'MISSING_OTHER', 16],
    ['{n,plural,other a}', 'BAD_BRANCH', 16],
    ['{n,plural,=x{a}}', 'BAD_NUMBER', 11],
    ['<a href="x">', 'BAD_TAG', 3],
    ['<a>x</b>', 'UNMATCHED_TAG', 4],
    ['x</b>', 'UNMATCHED_TAG', 1],
    ['{n,select,other{<a>x}}</a>', 'UNMATCHED_TAG', 20],
  ])('refuses %s', (pattern, code, offset) => {
    expect(() => parseIcuMessage(pattern, { tags: true })).toThrow(expect.objectContaining({ code, offset }));
  });

  test("converts from Java's syntax", () => {
    expect(printIcuMessage(parseMessage("It's {0}'s {1,choice,0#a|0<{1}''''s}"))).toBe(
      "Its '{'0'}'s {1, choice, 0#a|0<{1}''s}",
    );
  });
});
