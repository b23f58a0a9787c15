// One page of an application, built by Vite with each library and opened in Chromium.
import type { Browser } from '@x-tools/browser';
import { equal, match } from 'node:assert/strict';
import { mkdirSync, mkdtempSync, symlinkSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { build } from 'vite';
import { writeFile } from '../../../build/src/write-file.js';
import type { App } from './app.js';
import { BASE_LOCALE, listMessages } from './bundle.js';
import { type Visit, visit } from './visit.js';

const HTML = '<!doctype html><meta charset="utf-8"><pre></pre><script type="module" src="/src/main.js"></script>';
const MANIFEST = { type: 'module', dependencies: { '@x/catalog-runtime': '*' } };
const PEER_PACKAGES = ['@lingui/core', '@inlang/plugin-message-format'];

export interface PageRequest {
  readonly app: App;
  /** How many of the ten messages it shows. */
  readonly keyCount: number;
  /** The user's. It must be a German one, whose text tells that the page works. */
  readonly locale: string;
}

/** `installed` is a folder in which our packed packages are installed. */
export async function measurePage(request: PageRequest, installed: string, browser: Browser): Promise<Visit> {
  const { app, keyCount, locale } = request;
  const root = mkdtempSync(join(installed, 'page-'));
  const files = app.files(listMessages(BASE_LOCALE).slice(0, keyCount));
  const all = { ...files, 'index.html': HTML, 'package.json': JSON.stringify(MANIFEST) };
  for (const [path, text] of Object.entries(all)) writeFile(join(root, path), text);
  for (const name of PEER_PACKAGES) link(name, root);

  await build({ root, configFile: false, logLevel: 'error', plugins: [app.plugins(root)] });
  const result = await visit(browser, join(root, 'dist'), locale);
  checkLines(result.lines, keyCount);
  return result;
}

function link(name: string, root: string): void {
  const path = join(root, 'node_modules', name);
  mkdirSync(dirname(path), { recursive: true });
  symlinkSync(join(import.meta.dirname, '../../node_modules', name), path, 'junction');
}

/** A page that lacks its text or a format would be smaller. */
function checkLines(lines: readonly string[], keyCount: number): void {
  const expected = [
    /^Ihre Bestellungen$/,
    /^Im Shop suchen$/,
    /^Änderungen speichern$/,
    /^Abbrechen$/,
    /^Abmelden$/,
    /^Etwas ist schiefgegangen/,
    /^Willkommen zurück, Ana$/,
    /^Ana aus dem Warenkorb entfernen\?$/,
    /^1\D200 Artikel$/,
    /^(1\.234,50\s€|€\s1\.234,50) sind am 0?5\.(03\.| März )2025 fällig$/,
  ];
  equal(lines.length, keyCount);
  lines.forEach((line, index) => match(line, expected[index]!));
}
