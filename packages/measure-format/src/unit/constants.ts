import { IRREGULAR_CONSTANTS, namedUnits, type UNITS_BY_TYPE } from './table.js';
import { MeasureUnit as Unit } from './unit.js';

type Underscored<Id extends string> = Id extends `${infer Head}-${infer Rest}` ? `${Head}_${Underscored<Rest>}` : Id;
type Identifier = (typeof UNITS_BY_TYPE)[keyof typeof UNITS_BY_TYPE][number];

/** The name of a constant of `MeasureUnit`: a named unit's identifier in capitals, or ICU4J's name for it. */
export type UnitConstant = Uppercase<Underscored<Identifier>> | keyof typeof IRREGULAR_CONSTANTS;

export type MeasureUnit = Unit;

/** The class, with a constant for each named unit: `MeasureUnit.CELSIUS`, `MeasureUnit.KILOWATT_HOUR`. */
export const MeasureUnit: typeof Unit & Readonly<Record<UnitConstant, Unit>> = /* @__PURE__ */ withConstants();

/** They are getters, so that a unit is made only when it is used. */
function withConstants(): typeof MeasureUnit {
  const regular = [...namedUnits().keys()].map((id) => [id.toUpperCase().replaceAll('-', '_'), id] as const);
  for (const [name, id] of [...regular, ...Object.entries(IRREGULAR_CONSTANTS)]) {
    Object.defineProperty(Unit, name, { enumerable: true, get: () => Unit.forIdentifier(id) });
  }
  return Unit as typeof MeasureUnit;
}
