import { type DataReader, defineDomain } from '@x/locale';
import { listsFromIntl } from './from-intl.js';
import { type ListsData } from './lists-data.js';

export const readLists: DataReader<ListsData> = /* @__PURE__ */ defineDomain('lists', listsFromIntl);
