import { load, locales } from './i18n/Shop.properties';

const PRICE = 499.9;

const language = document.querySelector('select')!;
const count = document.querySelector('input')!;

function show(selector: string, text: string): void {
  document.querySelector(selector)!.textContent = text;
}

async function render(): Promise<void> {
  const locale = language.value;
  const t = await load(locale);
  // Another language was chosen while this one was on its way.
  if (locale !== language.value) return;

  const items = count.valueAsNumber || 0;
  document.documentElement.lang = locale;
  show('h1', t.by.title());
  show('#language-label', t.by['label.language']());
  show('#count-label', t.by['label.count']());
  show('output', t.by.summary(['Ana', items, items * PRICE]));
}

for (const locale of ['en', ...locales]) {
  language.add(new Option(new Intl.DisplayNames(locale, { type: 'language' }).of(locale), locale));
}
language.addEventListener('change', () => void render());
count.addEventListener('input', () => void render());
void render();
