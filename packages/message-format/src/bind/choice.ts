import type { ArgumentName } from '../tree/model.js';
import { checkNumeric } from '../types/numeric.js';
import type { Render, Step } from './render.js';

export interface BoundChoice {
  readonly limit: number;
  readonly exclusive?: boolean;
  readonly render: Render;
}

/** Takes the branch before the first whose limit is not reached. Numbers below every limit, and NaN, take the first. */
export function choiceStep(name: ArgumentName, choices: readonly BoundChoice[]): Step {
  return (value, args, sink) => {
    const number = Number(checkNumeric(name, value));
    let chosen = choices[0]!;
    for (const choice of choices) {
      if (choice.exclusive ? number > choice.limit : number >= choice.limit) chosen = choice;
      else if (choice !== choices[0]) break;
    }
    return chosen.render(args, sink);
  };
}
