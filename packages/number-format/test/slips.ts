import fc from 'fast-check';

/** Every text that one slip makes of `text`: a digit or sign doubled, dropped, or swapped with the next. */
export function slipsOf(text: string, units: string[] = [...text], joint = ''): string[] {
  const slips = units.flatMap((unit, at) => {
    const [before, [next, ...rest]] = [units.slice(0, at), units.slice(at + 1)];
    const after = units.slice(at + 1);
    const swapped = next === undefined ? [] : [[...before, next, unit, ...rest]];
    return [[...before, unit, unit, ...after], [...before, ...after], ...swapped];
  });
  return [...new Set(slips.map((slip) => slip.join(joint)))].filter((slip) => slip !== text);
}

/** Whole numbers of every length up to `digits`, where a plain range would give nearly none but the longest. */
export const wholeNumbers = (digits: number) =>
  fc.integer({ min: 1, max: digits }).chain((length) => fc.integer({ min: 10 ** (length - 1), max: 10 ** length - 1 }));
