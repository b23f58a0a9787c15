export type { Browser, Page } from 'playwright-core';
export { launchChromium } from './launch.js';
export { openPage, type WatchedPage } from './open-page.js';
export { serve, type Site, STRICT_POLICY } from './serve.js';
