import ts from 'typescript';

export interface Example {
  /** The line of its opening fence. */
  readonly line: number;
  readonly code: string;
}

/** The blocks fenced as `ts`. One fenced as `ts no-run` is left out. */
export function findExamples(markdown: string): Example[] {
  return [...markdown.matchAll(/^ *```ts\n([^]*?)^ *```$/gm)].map((match) => ({
    line: markdown.slice(0, match.index).split('\n').length,
    code: match[1]!,
  }));
}

const CLAIM = /^\s*\/\/ (=>|throws) (.+)/;

/**
 * Turns an example's claims into checks: `f(); // => 1` into `claims.gives(f(), 1)`, and `f(); // throws CODE` into
 * `claims.throws(…)`. The comment may also stand on the next line, and may follow a `const`.
 */
export function withChecks(code: string): string {
  const edits: [begin: number, end: number, text: string][] = [];
  const visit = (node: ts.Node): void => {
    const subject = subjectOf(node);
    const [, kind, claim] = (subject && CLAIM.exec(code.slice(node.end))) ?? [];
    if (!subject || !claim) return ts.forEachChild(node, visit);
    const check =
      kind === 'throws'
        ? `await claims.throws(async () => (${subject.getText()}), '${/^\w+/.exec(claim)?.[0]}')`
        : `claims.gives(${subject.getText()}, ${claim}\n)`;
    edits.push([subject.getStart(), subject.end, check]);
  };
  visit(ts.createSourceFile('example.ts', code, ts.ScriptTarget.Latest, true));

  const claimed = code.match(/\/\/ (=>|throws) /g)?.length ?? 0;
  if (claimed !== edits.length) throw new Error(`${claimed - edits.length} claims follow no statement`);
  return edits.reduceRight((result, [begin, end, text]) => result.slice(0, begin) + text + result.slice(end), code);
}

function subjectOf(node: ts.Node): ts.Expression | undefined {
  if (ts.isExpressionStatement(node)) return node.expression;
  return ts.isVariableStatement(node) ? node.declarationList.declarations[0]?.initializer : undefined;
}
