import { PatternError } from '@x/format';

export function emptyChoice(pattern: string, offset: number): PatternError {
  return new PatternError('NO_CHOICES', 'Expected a choice such as "0#none", found none', pattern, offset);
}
