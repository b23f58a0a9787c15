import { type DataReader, defineDomain } from '@x/locale/internal';
import { listsFromIntl } from './from-intl.js';
import { LISTS_SHAPE, type ListsData } from './lists-data.js';

export const readLists: DataReader<ListsData> = /* @__PURE__ */ defineDomain('lists', LISTS_SHAPE, listsFromIntl);
