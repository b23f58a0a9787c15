import { NumberFormat, type Numeric, type RoundingMode } from '@x/number-format';
import { DecimalDigits, pluralSelector, ROUNDING } from '@x/number-format/internal';
import { pluralOf, truncate } from './amounts.js';
import { readUnits } from './data/read-units.js';
import { durationPieces } from './duration.js';
import type { FormatWidth } from './format-width.js';
import type { Measure } from './measure.js';
import { bindMoneyWriter } from './money.js';
import { fillPattern, literal, type NumberPiece, numberPiece, type Piece } from './pieces.js';
import { splitAmount } from './split-amount.js';
import { bindUnitList } from './unit-list.js';
import { bindUnitNames, type UnitNames } from './unit-names.js';
import { CURRENCY_TYPE, type MeasureUnit } from './unit/unit.js';

const STYLES = { WIDE: 'wide', SHORT: 'short', NARROW: 'narrow', NUMERIC: 'narrow' } as const;

export interface Settings {
  readonly tag: string;
  readonly width: FormatWidth;
  /** Never changed or handed out. */
  readonly numberFormat: NumberFormat;
  /** Whether `numberFormat` is the locale's, which rounds as ICU does. A caller's rounds in its own way. */
  readonly isStock: boolean;
  /** From `getCurrencyFormat`: money shows its symbol, whatever the width. */
  readonly isForMoney: boolean;
}

export interface MeasureWriter {
  readonly names: UnitNames;
  readonly write: (measures: readonly Measure[]) => Piece[];
}

export function bindMeasures({ tag, width, numberFormat, isStock, isForMoney }: Settings): MeasureWriter {
  const data = readUnits(tag);
  const style = STYLES[width];
  const names = bindUnitNames(tag, data, style);
  const separatorsFor = bindUnitList(tag, style);
  const select = pluralSelector(tag);
  const money = bindMoneyWriter(tag, isForMoney ? 'narrow' : style);
  const wholeFormat = numberFormat.clone();
  wholeFormat.setMaximumFractionDigits(0);
  const paddedFormat = numberFormat.clone();
  paddedFormat.setMinimumIntegerDigits(2);

  const writeNumber = (format: NumberFormat, number: Numeric): NumberPiece =>
    numberPiece(format, isStock ? DecimalDigits.of(number) : number);

  const writeAmount = (amount: NumberPiece, unit: MeasureUnit): Piece[] =>
    fillPattern(names.pattern(unit, pluralOf(amount, select)), amount);

  const join = (items: readonly Piece[][]): Piece[] => {
    const separators = separatorsFor(items.length).map(literal);
    return [...items.flatMap((item, index) => [separators[index]!, ...item]), separators[items.length]!];
  };

  // As in ICU, a caller's format writes only the smallest unit.
  const writeMixed = (number: Numeric, unit: MeasureUnit, format: NumberFormat, mode: RoundingMode): Piece[] => {
    const [units, sizes] = [unit.splitToSingleUnits(), unit.sizes()];
    const fractionDigits = format.getMaximumFractionDigits();
    const amounts = splitAmount(number, sizes, (exact) => exact.round(exact.point + fractionDigits, ROUNDING[mode]));
    const formatOf = (index: number): NumberFormat =>
      isStock || sizes.every((size) => size >= sizes[index]!) ? format : NumberFormat.getInstance(tag);
    return join(amounts.map((amount, index) => writeAmount(numberPiece(formatOf(index), amount), units[index]!)));
  };

  // Only the last amount of several keeps its fraction: 5 feet, 7.5 inches.
  const writeMeasure = (measure: Measure, isLast: boolean): Piece[] => {
    const [number, unit] = [measure.getNumber(), measure.getUnit()];
    if (unit.getType() === CURRENCY_TYPE) return money(number, unit.getIdentifier());
    const format = isLast ? numberFormat : wholeFormat;
    if (unit.getComplexity() === 'MIXED') {
      return writeMixed(number, unit, format, isLast ? format.getRoundingMode() : 'DOWN');
    }
    return writeAmount(writeNumber(format, isLast ? number : truncate(number)), unit);
  };

  const writeClockField = (number: Numeric, isPadded: boolean): NumberPiece =>
    writeNumber(isPadded ? paddedFormat : numberFormat, number);

  return {
    names,
    write(measures) {
      const duration = width === 'NUMERIC' && durationPieces(measures, data.durations, writeClockField);
      return duration || join(measures.map((measure, index) => writeMeasure(measure, index === measures.length - 1)));
    },
  };
}
