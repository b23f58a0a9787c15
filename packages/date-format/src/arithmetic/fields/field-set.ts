/** Calendar fields that wait to be resolved. Where they conflict, the one that was set last wins. */
export interface FieldSet {
  /** By field number; 0 for a field that is not set. */
  readonly values: number[];
  /** By field number: 0 for not set, {@link COMPUTED}, or higher for each later assignment. */
  readonly order: number[];
  latest: number;
}

/** The order of a field that came from an instant, and that nobody has set since. */
export const COMPUTED = 1;

export function emptyFields(): FieldSet {
  return { values: zeros(), order: zeros(), latest: COMPUTED };
}

export function setField(fields: FieldSet, field: number, value: number): void {
  fields.values[field] = value;
  fields.latest++;
  fields.order[field] = fields.latest;
}

export function clearField(fields: FieldSet, field: number): void {
  fields.values[field] = 0;
  fields.order[field] = 0;
}

/** Whether somebody set the field, rather than that it came from an instant. */
export function isAssigned({ order }: FieldSet, field: number): boolean {
  return order[field]! > COMPUTED;
}

export function copyFields(fields: FieldSet): FieldSet {
  return { values: [...fields.values], order: [...fields.order], latest: fields.latest };
}

// One for each field and for WEEK_YEAR. A literal is several times quicker than Array.fill.
function zeros(): number[] {
  return [0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0];
}
