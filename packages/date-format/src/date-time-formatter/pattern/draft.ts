import { LimitError, MAX_NESTING } from '@x/base';
import type { Element, Layout, Padding } from '../model/elements.js';

interface OpenSection {
  readonly elements: Element[];
  /** What `padNext` asked for, until an element takes it. */
  padding?: Pick<Padding, 'width' | 'char'> | undefined;
}

/** A layout that is being put together, from a pattern or by a builder. */
export class Draft {
  /** The whole, and then each optional section that is still open. */
  readonly #open: OpenSection[] = [{ elements: [] }];

  readonly #shared = new Map<string, Element>();

  get isInSection(): boolean {
    return this.#open.length > 1;
  }

  append(element: Element): void {
    const section = this.#open.at(-1)!;
    section.elements.push(section.padding ? { kind: 'pad', ...section.padding, element } : element);
    section.padding = undefined;
  }

  /** Appends what a piece of a pattern means. Equal pieces share one element, and so what is bound to it. */
  appendShared(piece: string, make: () => Element): void {
    if (!this.#shared.has(piece)) this.#shared.set(piece, make());
    this.append(this.#shared.get(piece)!);
  }

  padNext(width: number, char: string): void {
    this.#open.at(-1)!.padding = { width, char };
  }

  openSection(): void {
    if (this.#open.length > MAX_NESTING) throw nestingTooDeep();
    this.#open.push({ elements: [] });
  }

  closeSection(): void {
    const { elements } = this.#open.pop()!;
    if (elements.length > 0) this.append({ kind: 'section', isOptional: true, layout: elements });
  }

  /** Closes the sections that are open. What is appended afterwards does not change the result. */
  finish(): Layout {
    while (this.isInSection) this.closeSection();
    return [...this.#open[0]!.elements];
  }
}

export function nestingTooDeep(): LimitError {
  return new LimitError('NESTING_TOO_DEEP', 'Nesting of sections', MAX_NESTING);
}
