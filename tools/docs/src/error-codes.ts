import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import ts from 'typescript';
import { listFiles, listPackages } from '../../build/src/workspace.js';

const CODE = /^[A-Z][A-Z\d_]{3,}$/;

/** The constants in the packages' source that are given to something named `code`, or to a function that takes one. */
export function listErrorCodes(): Set<string> {
  const nodes: ts.Node[] = [];
  const collect = (node: ts.Node): void => {
    nodes.push(node);
    ts.forEachChild(node, collect);
  };
  for (const source of listPackages().map(({ folder }) => join(folder, 'src'))) {
    for (const file of existsSync(source) ? listFiles(source) : []) {
      collect(ts.createSourceFile(file, readFileSync(file, 'utf8'), ts.ScriptTarget.Latest, true));
    }
  }

  // A constructor and an arrow function have their parent's name.
  const takers = new Set(
    nodes
      .filter((node) => ts.isParameter(node) && nameOf(node) === 'code')
      .map(({ parent }) => nameOf(parent) ?? nameOf(parent.parent)),
  );
  const isCode = (node: ts.Node): boolean => {
    const { parent } = node;
    // printf's checks return [code, reason].
    if (ts.isArrayLiteralExpression(parent)) return ts.isTemplateExpression(parent.elements[1] ?? node);
    if (ts.isCallExpression(parent) || ts.isNewExpression(parent)) {
      return takers.has(nameOf(parent.expression) ?? parent.expression.getText());
    }
    const isChoice = ts.isBinaryExpression(parent) && parent.operatorToken.getText() === '??';
    return isChoice || ts.isConditionalExpression(parent) ? isCode(parent) : nameOf(parent) === 'code';
  };
  const literals = nodes.filter(ts.isStringLiteral).filter((literal) => CODE.test(literal.text));
  return new Set(literals.filter(isCode).map(({ text }) => text));
}

function nameOf(node: ts.Node): string | undefined {
  return (node as ts.NamedDeclaration).name?.getText();
}
