import { ResourceBundle } from '@x/resource-bundle';
import { READERS, writeReport } from './report.js';

const loader = (name: string): Promise<Response> => fetch(`messages/${name}.properties`);
// Knowing which files exist spares the requests that would fail.
const locales = ['', 'de', 'fr', 'ru'];

for (const { locale, timeZone } of READERS) {
  const bundle = await ResourceBundle.loadBundle('Report', locale, loader, { locales });
  const report = document.createElement('pre');
  report.lang = locale;
  report.textContent = writeReport(bundle, timeZone).join('\n');
  document.querySelector('main')?.append(report);
}
