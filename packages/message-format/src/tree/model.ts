/** Java's grammar (`java.text.MessageFormat`) or ICU's (`com.ibm.icu.text.MessageFormat`). */
export type MessageSyntax = 'java' | 'icu';

/** A parsed message: plain data that knows no locale. */
export interface MessageTree {
  readonly syntax: MessageSyntax;
  readonly nodes: readonly MessageNode[];
}

/** Java's syntax has only the first three. */
export type MessageNode = TextNode | ArgumentNode | ChoiceNode | PluralNode | SelectNode | PoundNode | TagNode;

/** An argument's index, or in ICU's syntax its name. */
export type ArgumentName = number | string;

/** A stretch of the whole pattern, in UTF-16 units, however deep the node lies. `end` is exclusive. */
export interface SourceRange {
  readonly start: number;
  readonly end: number;
}

/** Literal text, never empty. `value` has its quoting removed; the range covers the quoting too. */
export interface TextNode extends SourceRange {
  readonly kind: 'text';
  readonly value: string;
}

/** `{0}`, `{0,number}` or `{0,number,#.0}`. */
export interface ArgumentNode extends SourceRange {
  readonly kind: 'argument';
  readonly name: ArgumentName;
  /** Trimmed and in lower case, or `''`. The parsers take any type, as a caller may bring their own. */
  readonly type: string;
  /** As the type receives it, spaces and quoting included, or `''`. */
  readonly style: string;
  readonly styleStart: number;
}

/** `{0,choice,0#none|0<some}`. */
export interface ChoiceNode extends SourceRange {
  readonly kind: 'choice';
  readonly name: ArgumentName;
  readonly branches: readonly ChoiceBranch[];
}

/** Its range starts at the limit. */
export interface ChoiceBranch extends SourceRange {
  /** May be infinite, which JSON cannot hold: keep messages with `storeMessage`. */
  readonly limit: number;
  /** True for `1<`, which the limit itself does not select. */
  readonly exclusive: boolean;
  readonly nodes: readonly MessageNode[];
}

/** `{n, plural, offset:1 =0 {…} other {…}}`, or with `ordinal`, `{n, selectordinal, …}`. */
export interface PluralNode extends SourceRange {
  readonly kind: 'plural';
  readonly name: ArgumentName;
  readonly ordinal: boolean;
  /** What is subtracted from the argument for `#` and for the category. */
  readonly offset: number;
  readonly branches: readonly Branch[];
}

/** `{gender, select, female {…} other {…}}`. */
export interface SelectNode extends SourceRange {
  readonly kind: 'select';
  readonly name: ArgumentName;
  readonly branches: readonly Branch[];
}

/** Its range runs from the key to the closing brace. */
export interface Branch extends SourceRange {
  /** As written: `one`, `=0`, `female`. Every plural and select has `other`. */
  readonly key: string;
  readonly nodes: readonly MessageNode[];
}

/** The `#` in a branch of a plural. */
export interface PoundNode extends SourceRange {
  readonly kind: 'pound';
}

/** `<b>…</b>`, with the `tags` option. */
export interface TagNode extends SourceRange {
  readonly kind: 'tag';
  readonly name: string;
  readonly nodes: readonly MessageNode[];
}
