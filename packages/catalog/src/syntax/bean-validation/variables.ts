import type { Expression } from '@x/catalog-runtime/internal';

export interface Variable {
  /** For `validatedValue.name`, the whole path. */
  readonly name: string;
  /** What its place calls for. */
  readonly kind: 'value' | 'number' | 'boolean';
  /** False if it only decides something. */
  readonly isShown: boolean;
  /** The type and style of the specifier that shows it, in `formatter.format`. */
  readonly format?: { readonly type: string; readonly style: string };
}

/** Each place where an expression names a variable, from left to right. */
export function listVariables(expression: Expression, kind: Variable['kind'] = 'value', isShown = true): Variable[] {
  if (typeof expression !== 'object' || expression === null) return [];
  const tested = (operand: Expression, as: Variable['kind']): Variable[] => listVariables(operand, as, false);
  switch (expression[0]) {
    case 'variable':
      return [{ name: expression[1], kind, isShown }];
    case 'path':
      return [{ name: expression.slice(1).join('.'), kind, isShown }];
    case 'format': {
      const [, pieces, args] = expression;
      const specifiers = pieces.filter((piece) => typeof piece !== 'string');
      return args.flatMap((argument, at) => {
        const formats = specifiers.filter(([index]) => index === at).map(([, type, style]) => ({ type, style }));
        // One that no specifier shows must be there all the same.
        if (formats.length === 0) return tested(argument, 'value');
        return formats.flatMap((format) =>
          listVariables(argument, 'value', isShown).map((each) => ({ ...each, format })),
        );
      });
    }
    case '!':
      return tested(expression[1], 'boolean');
    case '?': {
      const branches = [expression[2], expression[3]].flatMap((branch) => listVariables(branch, kind, isShown));
      return [...tested(expression[1], 'boolean'), ...branches];
    }
  }
  const [operator, left, right] = expression;
  switch (operator) {
    case '+=':
      return [...listVariables(left, 'value', isShown), ...listVariables(right, 'value', isShown)];
    case '%':
      return [...tested(left, 'number'), ...tested(right, 'number')];
    case '&&':
    case '||':
      return [...tested(left, 'boolean'), ...tested(right, 'boolean')];
    default:
      return [...tested(left, kindOfLiteral(right)), ...tested(right, kindOfLiteral(left))];
  }
}

function kindOfLiteral(expression: Expression): Variable['kind'] {
  const type = typeof expression;
  return type === 'number' || type === 'boolean' ? type : 'value';
}
