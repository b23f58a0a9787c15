import { sprintf } from '@x/printf';
import sprintfJs from 'sprintf-js';
import { drawInputs, type Job, overMagnitudes } from '../job.js';

const PATTERN = '%s has %.2f of %d';

const inputs = drawInputs((random, index) => ({
  name: `Account ${index}`,
  amount: overMagnitudes(random),
  count: Math.floor(overMagnitudes(random)),
}));

function runWith(format: (pattern: string, ...args: unknown[]) => string): Job['ours'] {
  return (index) => {
    const { name, amount, count } = inputs[index]!;
    return format(PATTERN, name, amount, count);
  };
}

const jobs: readonly Job[] = [
  {
    name: `sprintf('${PATTERN}', …)`,
    target: 1.2,
    ours: runWith(sprintf),
    peer: { name: 'sprintf-js', run: runWith(sprintfJs.sprintf) },
  },
];

export default jobs;
