import { ResourceBundle } from '@x/resource-bundle';
import { folderLoader } from '@x/resource-bundle/node';
import { READERS, writeReport } from './report.js';

const loader = folderLoader(new URL('../public/messages', import.meta.url));

for (const { locale, timeZone } of READERS) {
  const lines = writeReport(ResourceBundle.getBundle('Report', locale, loader), timeZone);
  console.log(`${lines.join('\n  ')}\n`);
}
