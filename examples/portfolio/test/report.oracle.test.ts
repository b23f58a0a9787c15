import { replay } from '@x-tools/oracle';
import { formatMessage } from '@x/message-format';
import { ResourceBundle } from '@x/resource-bundle';
import { folderLoader } from '@x/resource-bundle/node';

const loader = folderLoader(new URL('../public/messages', import.meta.url));

replay('portfolio', ({ locale, timeZone, key, args }) =>
  formatMessage(ResourceBundle.getBundle('Report', locale, loader), key, args, { timeZone }),
);
