import type { ArgumentNode } from '@x/message-format';
import type { Fault } from '../finding.js';
import { DATE_TYPE } from '../read/nodes.js';

/** Letters of a date pattern that are valid, and are almost always mistaken for others. */
export function checkDateLetters({ type, style, styleStart }: ArgumentNode): Fault[] {
  if (!DATE_TYPE.test(type) || /^\s*(::|(short|medium|long|full)\s*$)/i.test(style)) return [];
  const letters = style.replace(/'[^']*'/g, (quoted) => ' '.repeat(quoted.length));
  const faults: Fault[] = [];
  const report = (suspect: RegExp, fault: (run: string) => Fault): void => {
    const match = suspect.exec(letters);
    if (match) faults.push({ ...fault(match[0]), offset: styleStart + match.index });
  };

  if (/[MLd]/.test(letters) && !letters.includes('w')) {
    report(/Y+/, (run) => ({
      rule: 'week-year',
      message: `${run} is the year of the week, which differs from the year around 1 January`,
      mend: `Write ${run.toLowerCase()}`,
    }));
  }
  if (/[ML]/.test(letters) && !letters.includes('d')) {
    report(/D+/, (run) => ({
      rule: 'day-of-year',
      message: `${run} is the day of the year, so 1 February is 32`,
      mend: `Write ${run.toLowerCase()} for the day of the month`,
    }));
  }
  if (!/[aB]/.test(letters)) {
    report(/h+|K+/, (run) => ({
      rule: 'twelve-hour',
      message: `${run} counts twelve hours, and nothing here tells morning from afternoon`,
      mend: `Write ${'H'.repeat(run.length)}, or add a for AM and PM`,
    }));
  }
  return faults;
}
