import { checkNumeric } from './numeric.js';
import type { Render, Step } from './render.js';

export interface BoundChoice {
  readonly limit: number;
  /** True for `1<`, which the limit itself does not reach. */
  readonly exclusive?: boolean;
  readonly render: Render;
}

/** Takes the branch before the first whose limit is not reached. Numbers below every limit, and NaN, take the first. */
export function choiceStep(choices: readonly BoundChoice[]): Step {
  return (name, value, args, sink) => {
    const number = Number(checkNumeric(name, value));
    let chosen = choices[0]!;
    for (const choice of choices) {
      const isReached = choice.exclusive ? number > choice.limit : number >= choice.limit;
      if (isReached) chosen = choice;
      // ICU never looks at the first limit. In Java the limits ascend, so to go on past it changes nothing.
      else if (choice !== choices[0]) break;
    }
    return chosen.render(args, sink);
  };
}
