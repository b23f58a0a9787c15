import { createFormatFunction, type FormatFunction, writeField } from '@x/format';
import { createNumberFormatter, type NumberFormatterOptions } from '@x/number-format';

export interface Complex {
  readonly re: number;
  readonly im: number;
}

/** Writes `1,200 - 0.5i`, with a locale's numbers. The string and the parts both come from this one writer. */
export function createComplexFormatter(options: NumberFormatterOptions = {}): FormatFunction<Complex> {
  const number = createNumberFormatter(options);
  return createFormatFunction(({ re, im }, sink) => {
    sink.open('real');
    number.write(re, sink);
    sink.close();
    sink.text(im < 0 ? ' - ' : ' + ');
    sink.open('imaginary');
    number.write(Math.abs(im), sink);
    writeField(sink, 'imaginaryUnit', 'i');
    sink.close();
  });
}
