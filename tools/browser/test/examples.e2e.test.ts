import { launchChromium, openPage, serve } from '@x-tools/browser';
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { cpSync } from 'node:fs';
import { basename, join } from 'node:path';
import { afterAll, beforeAll, describe, expect, onTestFinished, test, vi } from 'vitest';
import { root } from '../../build/src/workspace.js';
import { writeFile } from '../../build/src/write-file.js';
import { run } from '../../release/src/run.js';
import { openWorkshop } from '../src/install.js';

// The dates and amounts are CLDR's patterns for 2026-03-01T02:30Z and 1284.5 euros.
const VISITORS = [
  {
    locale: 'en-US',
    acceptLanguage: 'fr;q=0.9, en;q=0.8, is;q=0.2',
    title: "Here's your invoice",
    total: '€1,284.50',
    due: 'Due on February 28, 2026 at 9:30 PM',
    field: '1,284.50',
    terms: ['our terms', 'By paying you accept our terms.', 'no money moves'],
    tooMuch: ['2000.5', '2,000.50', "Amount to pay can't be more than €2,000.00."],
    misgrouped: ['7,25', 'The amount is unfinished. Write it as in 1,234.50.'],
    paid: ['1,200.5', 'Thank you. We received €1,200.50.'],
  },
  {
    locale: 'is-IS',
    acceptLanguage: 'is, en;q=0.5',
    title: 'Hér er reikningurinn þinn',
    total: '1.284,50 EUR',
    due: 'Gjalddagi er 1. mars 2026 kl. 02:30',
    field: '1.284,50',
    terms: ['skilmála okkar', 'Með greiðslu samþykkir þú skilmála okkar.', 'engin greiðsla fer fram'],
    tooMuch: ['2000,5', '2.000,50', 'Upphæð má ekki vera hærri en 2.000,00 EUR.'],
    misgrouped: ['7.25', 'Upphæðin er ókláruð. Skrifaðu hana eins og 1.234,50.'],
    paid: ['1.200,5', 'Takk fyrir. Við höfum móttekið 1.200,50 EUR.'],
  },
];

const NOT_SOURCE = ['node_modules', '.next', 'dist'];

let workshop;
let browser;

beforeAll(async () => {
  workshop = openWorkshop();
  for (const name of ['next-app', 'vue-app']) {
    const filter = (path) => !NOT_SOURCE.includes(basename(path));
    cpSync(join(root, 'examples', name), join(workshop.folder, name), { recursive: true, filter });
  }
  browser = await launchChromium();
});

afterAll(async () => {
  await browser?.close();
  workshop?.remove();
});

const textOf = async (page, selector) => (await page.locator(selector).textContent()).replace(/\s/g, ' ');

async function visit(url, options) {
  const watched = await openPage(browser, options);
  onTestFinished(() => watched.page.close());
  await watched.page.goto(url);
  return watched;
}

describe('Next.js, built by Turbopack', () => {
  let server;
  let url;

  beforeAll(async () => {
    const app = join(workshop.folder, 'next-app');
    writeFile(
      join(app, 'app/direct/page.tsx'),
      `import { Message } from '@x/react';
      export default function Page() { return <h1><Message id="terms.title" /></h1>; }`,
    );
    workshop.install(app);
    vi.stubEnv('NEXT_TELEMETRY_DISABLED', '1');
    vi.stubEnv('NODE_ENV', 'production');
    run(app, 'npm', 'run', 'build');
    const args = ['node_modules/next/dist/bin/next', 'start', '--hostname', '127.0.0.1', '--port', '0'];
    server = spawn(process.execPath, args, { cwd: app, stdio: ['ignore', 'pipe', 'inherit'] });
    vi.unstubAllEnvs();
    let output = '';
    server.stdout.on('data', (chunk) => (output += chunk));
    await vi.waitFor(() => expect(output).toContain('Ready'), { timeout: 120_000 });
    url = /http:\/\/127\.0\.0\.1:\d+/.exec(output)[0];
  }, 900_000);

  afterAll(async () => {
    if (server?.kill()) await once(server, 'exit');
  });

  test('serves two locales and zones at once', async () => {
    const requests = Array.from({ length: 10 }, (_, index) => VISITORS[index % 2]);
    await Promise.all(
      requests.map(async ({ acceptLanguage, locale, due }) => {
        const html = await (await fetch(url, { headers: { 'accept-language': acceptLanguage } })).text();
        expect(html).toContain(`<html lang="${locale}">`);
        const sentence = /<p class="due">(.*?)<\/p>/.exec(html)[1];
        expect(sentence.replace(/<.*?>/g, '').replace(/\s/g, ' ')).toBe(due);
      }),
    );
  });

  test("a server component can render a client one of @x/react, which finds the layout's provider", async () => {
    const { page, complaints } = await visit(`${url}/direct`, { locale: 'is-IS' });
    await page.waitForFunction(() => Object.keys(document.querySelector('h1')).some((key) => key.includes('react')));
    expect([await textOf(page, 'h1'), complaints]).toEqual(['Skilmálar', []]);
  });

  test.each(VISITORS)('hydrates and works in $locale', async (visitor) => {
    // The browser's zone is neither that of the page nor that of the server.
    const { page, complaints } = await visit(url, { locale: visitor.locale, timezoneId: 'Asia/Tokyo' });
    await page.waitForFunction(() => Object.keys(document.querySelector('input')).some((key) => key.includes('react')));
    expect(await textOf(page, 'h1')).toBe(visitor.title);
    expect(await textOf(page, '.total')).toBe(visitor.total);
    expect(await page.inputValue('#amount')).toBe(visitor.field);

    const pay = async (text, answer) => {
      await page.fill('#amount', text);
      await page.click('button');
      await page.getByText(answer).waitFor();
    };
    await pay(...visitor.misgrouped);
    await pay(...visitor.paid);
    // Since hydration, the client has written this anew.
    expect(await textOf(page, '.due')).toBe(visitor.due);
    expect(complaints).toEqual([]);

    const [typed, reformatted, refusal] = visitor.tooMuch;
    await pay(typed, refusal);
    expect(await page.inputValue('#amount')).toBe(reformatted);

    const [link, sentence, terms] = visitor.terms;
    expect(await textOf(page, 'p:has(> a)')).toBe(sentence);
    await page.evaluate(() => Object.assign(window, { isSameDocument: true }));
    await page.getByRole('link', { name: link }).click();
    expect(await textOf(page, 'em')).toBe(terms);
    expect(await page.evaluate('window.isSameDocument')).toBe(true);
    expect(complaints).toEqual([expect.stringContaining('400')]);
  });
});

describe('Vue', () => {
  let site;

  beforeAll(async () => {
    const app = join(workshop.folder, 'vue-app');
    workshop.install(app);
    run(app, 'npm', 'run', 'build');
    site = await serve(join(app, 'dist'));
  }, 900_000);

  afterAll(() => site?.close());

  test.each([
    { ...VISITORS[0], timezoneId: 'America/New_York' },
    { ...VISITORS[1], timezoneId: 'Atlantic/Reykjavik' },
  ])('renders the same bundle in $locale', async ({ locale, timezoneId, due, terms: [link, sentence] }) => {
    const { page, complaints } = await visit(site.url, { locale, timezoneId });
    expect(await textOf(page, '.due:has(> strong)')).toBe(due);
    expect(await textOf(page, '.note')).toBe(sentence);
    expect(await textOf(page, '.note > a[href="#terms"]')).toBe(link);
    expect(complaints).toEqual([]);
  });
});
