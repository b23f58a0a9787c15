// The units of Unicode CLDR 48 (Unicode License v3), and the older names that ICU4J 72 has. Each gives a constant of
// MeasureUnit, so one may be added but never removed. A test holds the list against the pinned CLDR.

// prettier-ignore
export const UNITS_BY_TYPE = {
  acceleration: ['g-force', 'meter-per-square-second'],
  angle: ['arc-minute', 'arc-second', 'degree', 'radian', 'revolution', 'steradian'],
  area: [
    'acre', 'bu-jp', 'cho', 'dunam', 'hectare', 'se-jp', 'square-centimeter', 'square-foot', 'square-inch',
    'square-kilometer', 'square-meter', 'square-mile', 'square-yard',
  ],
  concentr: [
    'item', 'karat', 'katal', 'milligram-ofglucose-per-deciliter', 'milligram-per-deciliter', 'millimole-per-liter',
    'mole', 'ofglucose', 'part', 'part-per-1e6', 'part-per-1e9', 'percent', 'permille', 'permillion', 'permyriad',
  ],
  consumption: ['liter-per-100-kilometer', 'liter-per-kilometer', 'mile-per-gallon', 'mile-per-gallon-imperial'],
  digital: [
    'bit', 'byte', 'gigabit', 'gigabyte', 'kilobit', 'kilobyte', 'megabit', 'megabyte', 'petabyte', 'terabit',
    'terabyte',
  ],
  duration: [
    'century', 'day', 'day-person', 'decade', 'fortnight', 'hour', 'microsecond', 'millisecond', 'minute', 'month', 'month-person',
    'nanosecond', 'night', 'quarter', 'second', 'week', 'week-person', 'year', 'year-person',
  ],
  electric: ['ampere', 'coulomb', 'farad', 'henry', 'milliampere', 'ohm', 'siemens', 'volt'],
  energy: [
    'becquerel', 'british-thermal-unit', 'british-thermal-unit-it', 'calorie', 'calorie-it', 'electronvolt',
    'foodcalorie', 'gray', 'joule', 'kilocalorie', 'kilojoule', 'kilowatt-hour', 'sievert', 'therm-us',
  ],
  force: ['kilogram-force', 'kilowatt-hour-per-100-kilometer', 'newton', 'pound-force'],
  frequency: ['gigahertz', 'hertz', 'kilohertz', 'megahertz'],
  graphics: [
    'dot', 'dot-per-centimeter', 'dot-per-inch', 'em', 'megapixel', 'pixel', 'pixel-per-centimeter', 'pixel-per-inch',
  ],
  length: [
    'astronomical-unit', 'centimeter', 'chain', 'decimeter', 'earth-radius', 'fathom', 'foot', 'furlong', 'inch',
    'jo-jp', 'ken', 'kilometer', 'light-year', 'meter', 'micrometer', 'mile', 'mile-scandinavian', 'millimeter',
    'nanometer', 'nautical-mile', 'parsec', 'picometer', 'point', 'ri-jp', 'rin', 'rod', 'shaku-cloth', 'shaku-length',
    'solar-radius', 'sun', 'yard',
  ],
  light: ['candela', 'lumen', 'lux', 'solar-luminosity'],
  magnetic: ['tesla', 'weber'],
  mass: [
    'carat', 'dalton', 'earth-mass', 'fun', 'grain', 'gram', 'kilogram', 'microgram', 'milligram', 'ounce',
    'ounce-troy', 'pound', 'slug', 'solar-mass', 'stone', 'ton', 'tonne',
  ],
  power: ['gigawatt', 'horsepower', 'kilowatt', 'megawatt', 'milliwatt', 'watt'],
  pressure: [
    'atmosphere', 'bar', 'gasoline-energy-density', 'hectopascal', 'inch-ofhg', 'kilopascal', 'megapascal', 'millibar',
    'millimeter-ofhg', 'ofhg', 'pascal', 'pound-force-per-square-inch',
  ],
  speed: ['beaufort', 'kilometer-per-hour', 'knot', 'light-speed', 'meter-per-second', 'mile-per-hour'],
  temperature: ['celsius', 'fahrenheit', 'generic', 'kelvin', 'rankine'],
  torque: ['newton-meter', 'pound-force-foot'],
  volume: [
    'acre-foot', 'barrel', 'bushel', 'centiliter', 'cubic-centimeter', 'cubic-foot', 'cubic-inch', 'cubic-kilometer',
    'cubic-meter', 'cubic-mile', 'cubic-yard', 'cup', 'cup-imperial', 'cup-jp', 'cup-metric', 'deciliter',
    'dessert-spoon', 'dessert-spoon-imperial', 'dram', 'drop', 'fluid-ounce', 'fluid-ounce-imperial',
    'fluid-ounce-metric', 'gallon', 'gallon-imperial', 'hectoliter', 'jigger', 'koku', 'kosaji', 'liter', 'megaliter',
    'milliliter', 'osaji', 'pinch', 'pint', 'pint-imperial', 'pint-metric', 'quart', 'quart-imperial', 'sai', 'shaku',
    'tablespoon', 'teaspoon', 'to-jp',
  ],
} as const;

/** The constants of ICU4J that are not an identifier in capitals. */
export const IRREGULAR_CONSTANTS = {
  GENERIC_TEMPERATURE: 'generic',
  INCH_HG: 'inch-ofhg',
  LITER_PER_100KILOMETERS: 'liter-per-100-kilometer',
  METER_PER_SECOND_SQUARED: 'meter-per-square-second',
  METRIC_TON: 'tonne',
  MILLIMETER_OF_MERCURY: 'millimeter-ofhg',
  PART_PER_MILLION: 'permillion',
  POUND_FOOT: 'pound-force-foot',
  POUND_PER_SQUARE_INCH: 'pound-force-per-square-inch',
  REVOLUTION_ANGLE: 'revolution',
} as const;

let types: Map<string, string> | undefined;

/** The type of each unit that has a name of its own, by identifier. */
export function namedUnits(): ReadonlyMap<string, string> {
  return (types ??= new Map(Object.entries(UNITS_BY_TYPE).flatMap(([type, ids]) => ids.map((id) => [id, type]))));
}

const STAND_INS: Readonly<Record<string, string>> = {
  foodcalorie: 'kilocalorie',
  'milligram-per-deciliter': 'milligram-ofglucose-per-deciliter',
  permillion: 'part-per-1e6',
};

/** The unit whose patterns serve where a locale has none for this one: CLDR's alias, or the newer name of an older unit. */
export function standInFor(id: string): string {
  return STAND_INS[id] ?? id.replace(/-person$/, '').replace(/^dot\b/, 'pixel');
}
