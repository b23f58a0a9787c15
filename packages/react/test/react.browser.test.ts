import { launchChromium } from '@x-tools/browser';
import { beforeAll, beforeEach, describe, expect, test } from 'vitest';
import { openFixture, REACT_VERSIONS } from './open-fixture.js';

declare const app;

let browser;
beforeAll(async () => {
  browser = await launchChromium();
  return () => browser.close();
});

describe.each(REACT_VERSIONS)('React %s', (version) => {
  let page;
  let complaints;
  let url;

  beforeAll(async () => {
    const fixture = await openFixture(browser, 'app', version);
    ({ page, complaints, url } = fixture);
    return fixture.close;
  });
  beforeEach(async () => {
    await page.goto(url);
    complaints.length = 0;
  });

  const show = (view, locale, timeZone = 'UTC') =>
    page.evaluate(
      async ([view, locale, timeZone]) => app.show(view, { messages: await app.load(locale, { timeZone }) }),
      [view, locale, timeZone],
    );
  const field = async () => ({ text: await page.inputValue('input'), ...JSON.parse(await page.textContent('output')) });

  test('hydrates markup from serialized messages, with no warning', async () => {
    expect(await page.evaluate(() => app.version)).toMatch(new RegExp(`^${version}\\.`));
    await page.evaluate(async () => app.hydrate('Markup', await app.load('de')));
    await page.evaluate(() => app.settle());
    expect(await page.innerHTML('main')).toBe(
      'See <a href="#/ci/configure" class="link">the settings</a>,<br><b><u>Ana</u></b> and <em title="mine">more</em>.' +
        '<table><tbody><tr><td colspan="2">1.234,5 </td></tr></tbody></table>',
    );
    expect(complaints).toEqual([]);
  });

  test('keeps the last locale while the next loads, and shows the one that was chosen last', async () => {
    const seen = await page.evaluate(async () => {
      const texts = [];
      const note = async () => texts.push(await app.settle().then(app.text));
      const choose = () => {
        const { promise, resolve } = Promise.withResolvers();
        app.show('Title', { messages: promise });
        return async (locale) => resolve(await app.load(locale));
      };
      const first = choose();
      await note();
      await first('en').then(note);
      const [slow, quick] = [choose(), choose()];
      await note();
      await quick('fr').then(note);
      await slow('de').then(note);
      return texts;
    });
    expect(seen).toEqual(['Loading', 'Basket', 'Basket', 'Panier', 'Panier']);
    expect(complaints).toEqual([]);
  });

  test('tells onError that loading failed, or else an error boundary', async () => {
    const seen = await page.evaluate(async () => {
      const heard = [];
      app.show('Title', { messages: await app.load('de') });
      app.show('Title', { messages: Promise.reject(new Error('first')), onError: (e) => heard.push(e.message) });
      const kept = await app.settle().then(app.text);
      app.show('Title', { messages: Promise.reject(new Error('second')) });
      return [heard, kept, await app.settle().then(app.text)];
    });
    expect(seen).toEqual([['first'], 'Korb', 'second']);
  });

  test('a number field reads what is typed, and formats it when it is left', async () => {
    await show('Amount', 'de');
    expect(await field()).toEqual({ text: '1.234,50', value: 1234.5 });
    await page.fill('input', '');
    await page.locator('input').pressSequentially('-2000,5');
    expect(await field()).toEqual({ text: '-2000,5', value: -2000.5 });
    await page.locator('input').blur();
    expect(await field()).toEqual({ text: '-2.000,50', value: -2000.5 });

    await page.fill('input', '1,239');
    await page.locator('input').blur();
    expect(await field()).toEqual({ text: '1,239', value: 1.239 });
    await show('Amount', 'en');
    expect(await page.inputValue('input')).toBe('1.239');
    expect(complaints).toEqual([]);
  });

  test('a field is patient with a text that may still become valid', async () => {
    await show('Amount', 'de');
    await page.fill('input', '7.25');
    expect(await field()).toEqual({ text: '7.25', value: null });
    await page.locator('input').blur();
    expect(await field()).toEqual({ text: '7.25', value: null, error: expect.any(String) });
    expect(await page.getAttribute('input', 'aria-invalid')).toBe('true');

    await page.fill('input', '7x');
    expect(await field()).toEqual({ text: '7x', value: null, error: expect.any(String) });
    await page.click('button');
    expect(await field()).toEqual({ text: '7,00', value: 7 });
  });

  test("a date field shows the whole year, and reads in the provider's zone", async () => {
    await show('Day', 'de');
    expect((await field()).text).toBe('30.04.1925');
    await show('Day', 'de', 'Asia/Tokyo');
    await page.fill('input', '2.5.2025');
    await page.locator('input').blur();
    expect(await field()).toEqual({ text: '02.05.2025', value: '2025-05-01T15:00:00.000Z' });
  });
});
