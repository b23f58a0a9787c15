import type { MessagePart } from '@x/message-format';
import type { CompiledCatalog, CompiledPattern } from '../model/compiled.js';

export interface PartsSource {
  readonly toParts: (args?: object) => MessagePart[];
}

export type BindPattern = (pattern: CompiledPattern) => PartsSource;

/** Makes an element, as `h` does in Vue and Preact. The attributes have their names in HTML, such as `class`. */
export type CreateNode<Node> = (
  name: string,
  attributes: Record<string, string>,
  ...children: (Node | string)[]
) => Node;

/** Turns the parts of a formatted message into markup. `args` is what they were formatted with. */
export interface MarkupRenderer {
  /** Finds a key among a catalog's `markup`, bound so that its parts hold the steps. */
  readonly finder?: (
    catalog: Pick<CompiledCatalog, 'version' | 'markup'>,
    bindPattern: BindPattern,
    otherwise: (key: string) => PartsSource,
  ) => (key: string) => PartsSource;
  readonly toHtml: (parts: readonly MessagePart[], args: unknown) => string;
  readonly toNodes: <Node>(
    parts: readonly MessagePart[],
    args: unknown,
    createNode: CreateNode<Node>,
  ) => (Node | string)[];
}
