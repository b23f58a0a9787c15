import { checkOptions, checkString, outOfRange, wrongType } from '@x/base';
import { isHarmlessAttribute, isHarmlessElement } from '@x/catalog-runtime/internal';

/** What a project adds to the markup that `toHtml` and `toNodes` render. */
export interface MarkupOptions {
  /** Elements, such as `img`, or names of your own for which you pass a component. */
  readonly elements?: readonly string[] | undefined;
  /** Attributes, for any element. A `*` at the end stands for anything, as in `data-*`. */
  readonly attributes?: readonly string[] | undefined;
}

/** Both take names in any case. */
export interface SafeList {
  readonly hasElement: (name: string) => boolean;
  readonly hasAttribute: (element: string, name: string) => boolean;
}

const wordsOf = (text: string): string[] => text.trim().split(/\s+/);

/** They shape text, and neither load, run nor submit anything. */
const ELEMENTS = `
  a abbr acronym b bdi bdo big br cite code del dfn em i ins kbd mark q rp rt ruby s samp small span strike strong sub
  sup time tt u var wbr
  blockquote dd details div dl dt h1 h2 h3 h4 h5 h6 hr li ol p pre summary ul
  caption table tbody td tfoot th thead tr`;

/** Not `style`, which can cover the page, nor `id` and `name`, which can shadow a script's variables. */
const ATTRIBUTES = `
  class dir lang title translate aria-label aria-hidden
  a.href a.hreflang a.rel a.target ol.start ol.type li.value time.datetime
  td.colspan td.rowspan th.colspan th.rowspan th.scope img.alt img.height img.src img.width`;

/** The built-in list with a project's additions, which are checked. */
export function toSafeList(options: MarkupOptions = {}): SafeList {
  checkOptions(options, 'markup');
  const ownElements = namesOf('markup.elements', options.elements, isHarmlessElement);
  const ownAttributes = namesOf('markup.attributes', options.attributes, (name) => {
    return isHarmlessAttribute(name.replace(/\*$/, ''));
  });
  const elements = new Set([...wordsOf(ELEMENTS), ...ownElements]);
  const attributes = new Set([...wordsOf(ATTRIBUTES), ...ownAttributes]);
  const prefixes = ownAttributes.filter((name) => name.endsWith('*')).map((name) => name.slice(0, -1));

  return {
    hasElement: (name) => elements.has(name.toLowerCase()),
    hasAttribute(element, anyCase) {
      const name = anyCase.toLowerCase();
      if (!isHarmlessAttribute(name)) return false;
      return attributes.has(name) || attributes.has(`${element}.${name}`) || prefixes.some((p) => name.startsWith(p));
    },
  };
}

function namesOf(option: string, list: unknown = [], isAllowed: (name: string) => boolean): string[] {
  if (!Array.isArray(list)) throw wrongType(option, 'an array of strings', list);
  return list.map((item: unknown) => {
    checkString(`Each item of ${option}`, item);
    const name = item.toLowerCase();
    if (isAllowed(name)) return name;
    throw outOfRange(`Each item of ${option}`, 'a name that cannot run code or change the page', item, 'UNSAFE_MARKUP');
  });
}
