// The registered records stand apart from their class, so that the code that finds, merges and checks records reaches only
// the bundles that register some.

/** What formats ask of a `LocaleData`. */
export interface RecordSet {
  read(domain: string, tag: string): unknown;
  listLocales(): string[];
}

let registered: RecordSet | undefined;

export function setRegistered(data: RecordSet): void {
  registered = data;
}

export function getRegistered(): RecordSet | undefined {
  return registered;
}
