/** One `%[index$][flags][width][.precision]conversion`, with the literal text that leads up to it. */
export interface Specifier {
  readonly lead: string;
  /** For messages: as written, such as `%-5.2f`, but cut if it is long. */
  readonly source: string;
  readonly offset: number;
  /** From 0, with `<` and the running order resolved. It is -1 for `%%`, `%n` and a `<` that nothing precedes. */
  readonly argument: number;
  /** As written. The members below say what each means. */
  readonly flags: string;
  /** `-` */
  readonly leftJustify: boolean;
  /** `#` */
  readonly alternate: boolean;
  /** `0` */
  readonly zeroPad: boolean;
  /** `,` */
  readonly grouped: boolean;
  /** `(`: they take the place of a minus. */
  readonly parentheses: boolean;
  /** What stands before a number that is not negative: `+`, a space or nothing. */
  readonly plus: string;
  /** 0 when absent. */
  readonly width: number;
  readonly precision: number | undefined;
  /** In lower case. `t` for every date and time conversion. */
  readonly conversion: string;
  readonly upperCase: boolean;
  /** The letter after `t`; otherwise empty. */
  readonly dateField: string;
}

export interface PrintfPattern {
  readonly text: string;
  readonly specifiers: readonly Specifier[];
  /** The literal text after the last specifier. */
  readonly tail: string;
}
