// What JSON allows and nobody means. A config that has these still opens, and gives what it says.
import type { Node } from 'jsonc-parser';
import type { Fault } from '../report/finding.js';
import { quote } from '../report/wording.js';

/** The members that hold paths or globs, at the top or in an override. */
const PATHS: readonly unknown[] = ['source', 'out', 'baseline', 'data', 'exclude', 'files', 'classPath', 'usedIn'];
const CONTROL = /\p{Cc}/u;

/** `isPath` is true below a member that holds paths. */
export function findMistakes(node: Node, isPath = false): Fault[] {
  const children = node.children ?? [];
  if (node.type === 'string') return isPath && CONTROL.test(node.value as string) ? [faultOfControl(node)] : [];
  if (node.type !== 'object') return children.flatMap((child) => findMistakes(child, isPath));

  const seen = new Set<string>();
  return children.flatMap((member) => {
    const [key, value] = member.children as [Node, Node];
    const name = key.value as string;
    const repeated = seen.has(name) ? [faultOfRepeat(key)] : [];
    seen.add(name);
    return [...repeated, ...findMistakes(value, PATHS.includes(name))];
  });
}

function faultOfControl({ value, offset }: Node): Fault {
  const path = value as string;
  const escape = JSON.stringify(CONTROL.exec(path)![0]).slice(1, -1);
  const meant = JSON.stringify(path).replaceAll(/\\\\?/g, '/');
  const message = `In JSON ${escape} is a control character, and not a backslash and the start of a name`;
  return { rule: 'config-mistake', message, mend: `Part the names with slashes: ${meant}`, offset };
}

function faultOfRepeat({ value, offset }: Node): Fault {
  const message = `The member ${quote(value as string)} stands above too, and only this one counts`;
  return { rule: 'config-mistake', message, mend: 'Join the two, or remove one', offset };
}
