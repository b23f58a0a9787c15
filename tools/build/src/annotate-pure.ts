// A bundler drops an unused file of a package without side effects unseen, but inside one file it keeps whatever it
// cannot prove pure: a class with static fields, a table made by a call. Nothing of ours runs at import for its effect,
// so the build says so of every declaration before it joins files.
import type { Plugin, ProgramNode } from 'rollup';

type Statement = ProgramNode['body'][number];
type Declaration = Extract<Statement, { type: 'VariableDeclaration' | 'ClassDeclaration' }>;
type Expression = NonNullable<Extract<Declaration, { type: 'VariableDeclaration' }>['declarations'][number]['init']>;

/** Text to put into the code at an offset. */
type Insertion = readonly [offset: number, text: string];

const PURE = '/* @__PURE__ */ ';

/** `programs` are the files that do run for their effect, such as a command. */
export function annotatePure(programs: readonly string[]): Plugin {
  return {
    name: 'annotate-pure',
    transform(code, id) {
      if (programs.includes(id)) return null;
      const insertions = this.parse(code).body.flatMap((statement) => {
        const inner = statement.type === 'ExportNamedDeclaration' ? statement.declaration : statement;
        if (inner?.type === 'VariableDeclaration' || inner?.type === 'ClassDeclaration') return annotate(inner, code);
        const isDirective = 'directive' in statement;
        if (!statement.type.endsWith('Declaration') && !isDirective)
          this.error('Nothing may run at import', rangeOf(statement).start);
        return [];
      });
      return insertions.reduceRight(
        (text, [offset, added]) => text.slice(0, offset) + added + text.slice(offset),
        code,
      );
    },
  };
}

function annotate(declaration: Declaration, code: string): Insertion[] {
  if (declaration.type === 'ClassDeclaration') {
    return isInert(declaration, code) ? [] : wrap(declaration, `const ${declaration.id.name} = `, ';');
  }
  return declaration.declarations.flatMap(({ init }) => (!init || isInert(init, code) ? [] : wrap(init)));
}

function wrap(node: object, before = '', after = ''): Insertion[] {
  const { start, end } = rangeOf(node);
  return [
    [start, `${before}${PURE}(() => (`],
    [end, `))()${after}`],
  ];
}

/** Whether every bundler sees for itself that evaluating this does nothing. */
function isInert(
  node: Expression | Declaration | { type: 'SpreadElement' | 'PrivateIdentifier' } | null | undefined,
  code: string,
): boolean {
  const inert = (child: unknown): boolean => isInert(child as Expression, code);
  switch (node?.type) {
    case undefined:
    case 'ArrowFunctionExpression':
    case 'FunctionExpression':
    case 'Identifier':
    case 'Literal':
      return true;
    case 'UnaryExpression':
      return node.argument.type === 'Literal';
    case 'ArrayExpression':
      return node.elements.every(inert);
    case 'ObjectExpression':
      return node.properties.every((member) => member.type === 'Property' && !member.computed && inert(member.value));
    case 'CallExpression':
    case 'NewExpression':
      return code.endsWith(PURE, rangeOf(node).start) && inert(node.callee) && node.arguments.every(inert);
    case 'ClassDeclaration':
    case 'ClassExpression':
      return (
        inert(node.superClass) &&
        node.body.body.every(
          (member) => member.type !== 'StaticBlock' && !member.computed && (!member.static || inert(member.value)),
        )
      );
    default:
      return false;
  }
}

/** Rollup's nodes have offsets, which ESTree's types leave out. */
function rangeOf(node: object): { readonly start: number; readonly end: number } {
  return node as { start: number; end: number };
}
