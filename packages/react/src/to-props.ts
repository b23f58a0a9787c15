/** React's names for the attributes that it spells otherwise than HTML. */
const PROP_NAMES: Readonly<Record<string, string>> = {
  autoplay: 'autoPlay',
  class: 'className',
  colspan: 'colSpan',
  crossorigin: 'crossOrigin',
  datetime: 'dateTime',
  for: 'htmlFor',
  hreflang: 'hrefLang',
  referrerpolicy: 'referrerPolicy',
  rowspan: 'rowSpan',
  srcset: 'srcSet',
  tabindex: 'tabIndex',
};

/** In HTML these are true by being there, and in React an empty value is false. */
const FLAGS: readonly string[] = ['autoplay', 'controls', 'disabled', 'hidden', 'loop', 'muted', 'open', 'reversed'];

/** The attributes of HTML as React's props. */
export function toProps(attributes: Readonly<Record<string, string>>): Record<string, unknown> {
  const props: Record<string, unknown> = {};
  for (const [name, value] of Object.entries(attributes)) {
    const prop = Object.hasOwn(PROP_NAMES, name) ? PROP_NAMES[name]! : name;
    if (name === 'style') props[prop] = toStyle(value);
    else props[prop] = FLAGS.includes(name) ? true : value;
  }
  return props;
}

/** `font-size: 2em` is `{ fontSize: '2em' }`. */
function toStyle(css: string): Record<string, string> {
  const declarations = css.matchAll(/([-\w]+)\s*:((?:"[^"]*"|'[^']*'|\([^)]*\)|[^;])+)/g);
  return Object.fromEntries([...declarations].map(([, property, value]) => [toStyleName(property!), value!.trim()]));
}

function toStyleName(property: string): string {
  if (property.startsWith('--')) return property;
  return property.toLowerCase().replace(/-([a-z])/g, (_, letter: string) => letter.toUpperCase());
}
