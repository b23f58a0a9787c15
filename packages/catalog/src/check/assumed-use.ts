// Whether a text without placeholders goes through MessageFormat is up to the code that asks for it, which we cannot
// see: Struts always formats, and `getString` never does. So its apostrophes are right for one caller and wrong for another.
import type { Fault } from '../report/finding.js';

const FORMATTED = 'that the code passes this text to MessageFormat, although it takes no argument';
const AS_IT_IS = 'that the code never passes this text to MessageFormat';

/** For a fault about the apostrophes of a message that has no placeholder, nor its base. */
export function withAssumedUse(fault: Fault): Fault {
  const use = fault.rule === 'doubled-apostrophe' ? AS_IT_IS : FORMATTED;
  const flag = fault.splices ? ', so it takes --unsafe-fixes' : '';
  return { ...fault, mend: `${fault.mend}. This assumes ${use}${flag}`, isUnsafe: true };
}
