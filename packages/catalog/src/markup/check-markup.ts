import { LimitError } from '@x/format';
import type { MessageNode, MessageTree } from '@x/message-format';
import type { SafeList } from '../options/safe-list.js';
import type { Fault } from '../report/finding.js';
import { listOf } from '../report/wording.js';
import { encodeMarkup, mayHaveMarkup } from './markup-of.js';
import type { Attribute, MarkupListener, Refusal } from './read-html.js';
import { Slots } from './slots.js';

/** What the markup of one message consists of. */
interface Inventory {
  /** The name of each kind of element, by its start tag as far as translations should agree on it. */
  readonly elements: ReadonlyMap<string, string>;
  /** By how a finding names them. */
  readonly refusals: ReadonlyMap<string, Refusal>;
  readonly limitError?: LimitError;
}

const EMPTY: Inventory = { elements: /* @__PURE__ */ new Map(), refusals: /* @__PURE__ */ new Map() };

const baseInventories = new WeakMap<MessageTree, { readonly safeList: SafeList; readonly inventory: Inventory }>();

/** A translator adds, drops and rewrites these as the language needs. */
const FREE_ELEMENTS: readonly string[] = ['bdi', 'br', 'rp', 'rt', 'ruby', 'wbr'];
/** Prose, and looks in which old translations lag behind the base without harm. */
const FREE_ATTRIBUTE = /^(alt|aria-label|class|dir|hreflang|lang|rel|target|title|translate)$/;

/** Finds markup that is not rendered, and markup that differs from that of `base`. Offsets are in `pattern`. */
export function checkMarkup(
  message: MessageTree | string,
  base: MessageTree | string | undefined,
  pattern: string,
  safeList: SafeList,
): Fault[] {
  const own = inventoryOf(message, safeList);
  if (own.limitError) {
    const text = `${own.limitError.message}, so the markup is shown as text`;
    return [{ rule: 'unsafe-markup', message: text, mend: 'Split the message', offset: 0 }];
  }
  const faults = own.refusals.size > 0 ? [refusalFault(own, pattern)] : [];
  return base === undefined ? faults : [...faults, ...compare(own, baseInventoryOf(base, safeList), pattern)];
}

/** Each translation is held against the same base message, which is parsed once. */
function baseInventoryOf(base: MessageTree | string, safeList: SafeList): Inventory {
  if (typeof base === 'string') return inventoryOf(base, safeList);
  const known = baseInventories.get(base);
  if (known?.safeList === safeList) return known.inventory;
  const inventory = inventoryOf(base, safeList);
  baseInventories.set(base, { safeList, inventory });
  return inventory;
}

function mayHaveElements(message: MessageTree | string): boolean {
  return typeof message === 'string' ? message.includes('<') : mayHaveMarkup(message.nodes);
}

function inventoryOf(message: MessageTree | string, safeList: SafeList): Inventory {
  if (!mayHaveElements(message)) return EMPTY;
  const slots = new Slots();
  const elements = new Map<string, string>();
  const refusals = new Map<string, Refusal>();
  const listener: MarkupListener = {
    onElement(name, attributes) {
      if (!FREE_ELEMENTS.includes(name)) elements.set(printStartTag(name, attributes, slots), name);
    },
    onRefusal: (refusal) => refusals.set(describe(refusal, slots), refusal),
  };
  try {
    encodeMarkup(message, safeList, slots, listener);
    return { elements, refusals };
  } catch (error) {
    if (error instanceof LimitError) return { ...EMPTY, limitError: error };
    throw error;
  }
}

function printStartTag(name: string, attributes: readonly Attribute[], slots: Slots): string {
  const printed = attributes
    .filter((attribute) => !FREE_ATTRIBUTE.test(attribute.name))
    .map((attribute) => ` ${attribute.name}=${JSON.stringify(withPlaceholders(attribute.value, slots))}`);
  return `<${name}${printed.sort().join('')}>`;
}

function withPlaceholders(text: string, slots: Slots): string {
  const print = (node: MessageNode): string => ('name' in node ? `{${node.name}}` : '#');
  const pieces = slots.split(text).map((piece) => (typeof piece === 'string' ? piece : print(piece)));
  return pieces.join('');
}

function describe({ kind, element, name }: Refusal, slots: Slots): string {
  if (kind === 'element') return `the element <${element}>`;
  const attribute = `${JSON.stringify(withPlaceholders(name, slots))} of <${element}>`;
  return kind === 'url' ? `the script URL in ${attribute}` : `the attribute ${attribute}`;
}

function refusalFault({ refusals }: Inventory, pattern: string): Fault {
  const [first] = refusals.values();
  const { kind, element } = first!;
  return {
    rule: 'unsafe-markup',
    message: `toHtml and toNodes leave out ${listOf([...refusals.keys()])}`,
    mend: kind === 'url' ? 'Link to a page' : `Remove it, or if you trust it, list it in the option markup.${kind}s`,
    offset: offsetOfElement(pattern, element),
  };
}

function compare(own: Inventory, base: Inventory, pattern: string): Fault[] {
  if (base.limitError) return [];
  const added = [...own.elements.keys()].filter((tag) => !base.elements.has(tag));
  const lacking = [...base.elements.keys()].filter((tag) => !own.elements.has(tag));
  if (added.length === 0 && lacking.length === 0) return [];
  const message = `This message has ${listOf(added) || 'nothing'} where the base has ${listOf(lacking) || 'nothing'}`;
  const offset = added[0] === undefined ? 0 : offsetOfElement(pattern, own.elements.get(added[0])!);
  return [{ rule: 'markup-mismatch', message, mend: 'Use the elements and links of the base message', offset }];
}

/** An element that the parser implied, such as `tbody`, has no place, and is reported at the start. */
function offsetOfElement(pattern: string, name: string): number {
  return Math.max(pattern.search(new RegExp(`<${name}[\\s/>]`, 'i')), 0);
}
