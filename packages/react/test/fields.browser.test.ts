import { launchChromium } from '@x-tools/browser';
import fc from 'fast-check';
import { afterEach, beforeAll, describe, expect, test } from 'vitest';
import { openFixture, REACT_VERSIONS } from './open-fixture.js';

declare const form;

const SEPARATORS = { 'en-US': [',', '.'], 'de-DE': ['.', ','] };

let browser;
beforeAll(async () => {
  browser = await launchChromium();
  return () => browser.close();
});

describe.each(REACT_VERSIONS)('React %s', (version) => {
  let page;
  let complaints;

  beforeAll(async () => {
    const locales = ['en-US', 'de-DE', 'nb-NO', 'is-IS'];
    const fixture = await openFixture(browser, 'form', version, { data: 'cldr', locales });
    ({ page, complaints } = fixture);
    // The tests move the clock, so that a late parent is late on any machine.
    await page.clock.install({ time: 0 });
    await page.goto(fixture.url);
    await page.clock.pauseAt(new Date('2025-06-01'));
    return fixture.close;
  });
  afterEach(() => expect(complaints.splice(0)).toEqual([]));

  const show = (props) => page.evaluate((props) => form.show(props), props);
  const state = () => page.evaluate(() => form.state());
  const leave = () => page.evaluate(() => form.input.blur());
  const click = (id) => page.evaluate((id) => [form.input.blur(), id], id).then(() => page.dispatchEvent(id, 'click'));
  /** React renders what a timer has set in a task of its own, and runs the effects in another. */
  const pass = async (millis) => {
    await page.clock.runFor(millis);
    await page.evaluate(async () => {
      for (let task = 0; task < 3; task++) {
        const { port1, port2 } = new MessageChannel();
        await new Promise((done) => ((port1.onmessage = done), port2.postMessage(0)));
      }
    });
  };
  const retype = async (text) => {
    await page.evaluate(() => (form.input.focus(), form.input.select()));
    await (text ? page.keyboard.type(text) : page.keyboard.press('Delete'));
  };

  test.each([
    ['default', 'en-US', '1,234', 1234, '1,234'],
    ['default', 'en-US', '-3', -3, '-3'],
    ['default', 'de-DE', '1.500,50', 1500.5, '1.500,5'],
    ['default', 'en-US', '', 0, '0'],
    ['clamp', 'en-US', '25', 25, '25'],
    ['clamp', 'en-US', '70000', 5000, '5,000'],
  ])('under a parent with a %s, %s %j is %d', async (parent, locale, typed, value, text) => {
    await show({ parent, locale, initial: 20 });
    await retype(typed);
    expect(await state()).toMatchObject({ text: typed, value });
    await leave();
    expect(await state()).toMatchObject({ text, value });
  });

  test('a value that is set while the user types waits until the field is left', async () => {
    await show({ parent: 'echo' });
    await retype('12');
    await page.evaluate(() => form.setValue(7));
    expect((await state()).text).toBe('12');
    await page.keyboard.press('Enter');
    expect(await state()).toEqual({ text: '7', value: 7, submitted: ['7'] });
    await page.evaluate(() => form.setValue(null));
    expect((await state()).text).toBe('');
  });

  test('what was typed is submitted while a late parent still has the old value', async () => {
    await show({ parent: 'echo', initial: 20, delay: 300, debounces: true });
    await retype('1234.5');
    await page.keyboard.press('Enter');
    expect(await state()).toEqual({ text: '1,234.5', value: 20, submitted: ['1234.5'] });
    await pass(300);
    expect(await state()).toMatchObject({ text: '1,234.5', value: 1234.5 });
  });

  test.each([
    ['echo', 'x'],
    ['default', '-'],
    ['clamp', '5x'],
  ])('the first late answer of a parent with a habit to %s does not replace %j', async (parent, text) => {
    await show({ parent, initial: 20, delay: 300 });
    for (const [place, key] of [...text].entries()) {
      await (place === 0 ? retype(key) : page.keyboard.type(key));
      await pass(50);
    }
    await leave();
    for (const millis of [200, 50, 500]) await pass(millis);
    await click('#submit');
    expect(await state()).toMatchObject({ text, submitted: [] });
  });

  test('nor does an answer that comes after the field has stopped waiting', async () => {
    await show({ parent: 'echo', initial: 1, delay: 800, debounces: true });
    await retype('12x');
    await leave();
    for (const millis of [500, 300, 500]) await pass(millis);
    await click('#submit');
    expect(await state()).toEqual({ text: '12x', value: null, kind: 'unreadable', submitted: [] });
  });

  test('a value that was deleted is not submitted while a late parent still has it', async () => {
    await show({ parent: 'echo', initial: 20, delay: 300, debounces: true });
    await retype('');
    await page.keyboard.press('Enter');
    expect(await state()).toEqual({ text: '', value: 20, submitted: [''] });
  });

  test('an input that is mounted anew still stops a submit, and hears the reset', async () => {
    const options = { defaultValue: 20 };
    await show({ options });
    await retype('12x');
    await show({ options, inputKey: 'second', keep: true });
    await pass(0);
    await click('#submit');
    expect(await state()).toMatchObject({ text: '12x', submitted: [] });
    await click('#reset');
    expect((await state()).text).toBe('20');
  });

  test('a parent that never answers has its value shown again', async () => {
    await show({ parent: 'refuse', initial: 20 });
    await retype('5');
    await leave();
    await pass(500);
    expect(await state()).toMatchObject({ text: '20', value: 20 });
  });

  test.each([
    ['1,2', 'incomplete'],
    ['12x', 'unreadable'],
  ])("%s stops a submit, and the parent's default does not replace it", async (text, kind) => {
    await show({ parent: 'default', initial: 20, words: true });
    await retype(text);
    await page.keyboard.press('Enter');
    await click('#submit');
    expect(await state()).toEqual({ text, value: 0, kind, submitted: [] });
    expect(await page.evaluate(() => form.input.validationMessage)).toBe(`${kind}: 1,234.5`);
    await retype('12');
    await page.keyboard.press('Enter');
    expect(await page.evaluate(() => form.submitted)).toEqual([{ field: '12' }]);
  });

  test("without words of the application's, the browser's are shown with an example", async () => {
    await show({ kind: 'date', locale: 'de-DE' });
    await retype('31.4.2025');
    expect(await page.evaluate(() => form.input.validationMessage)).toMatch(/^\w.+ \(25\.11\.2025\)$/);
    await retype('5.3.2025');
    await click('#submit');
    expect(await state()).toMatchObject({ text: '05.03.2025', submitted: ['2025-03-05'] });
  });

  test.each(['35', '3x'])("the form's reset drops %s, unless it is cancelled", async (text) => {
    await show({ options: { defaultValue: 20 } });
    await retype(text);
    await page.evaluate(() => (form.cancelsReset = true));
    await click('#reset');
    expect((await state()).text).toBe(text);
    await page.evaluate(() => (form.cancelsReset = false));
    await click('#reset');
    await click('#submit');
    expect(await state()).toEqual({ text: '20', value: 20, submitted: ['20'] });
    expect(await page.evaluate(() => form.heard.at(-1))).toBe(20);
  });

  test('a reset gives a parent the default that it named, and otherwise leaves its value alone', async () => {
    await show({ parent: 'echo', initial: 35, options: { defaultValue: 20 } });
    await click('#reset');
    expect(await state()).toMatchObject({ text: '20', value: 20 });

    await show({ parent: 'echo', initial: 35 });
    await retype('x');
    await page.evaluate(() => (form.setValue(null), form.field.reset()));
    await pass(0);
    await click('#submit');
    expect(await state()).toEqual({ text: '', value: null, submitted: [''] });
  });

  test('a change of locale keeps the value, and reads anew a text that had none', async () => {
    const options = { pattern: '#,##0.00' };
    await show({ options });
    await retype('1.239');
    await show({ options, locale: 'de-DE', keep: true });
    await pass(0);
    expect(await state()).toMatchObject({ text: '1,239', value: 1.239 });
    await retype('7.25');
    await leave();
    await show({ options, keep: true });
    await pass(0);
    expect(await state()).toEqual({ text: '7.25', value: 7.25, submitted: [] });
  });

  test.each(['nb-NO', 'is-IS'])('in %s a field writes and reads as the messages do', async (locale) => {
    const { total, due } = await show({ locale, options: { style: 'currency', defaultValue: 20 } });
    expect((await state()).text).toBe(total);
    await retype(total.replace('20', '35'));
    expect((await state()).value).toBe(35);

    await show({ locale, kind: 'date' });
    await retype(due);
    await click('#submit');
    expect((await state()).submitted).toEqual(['2025-03-05']);
  });

  describe('random typing', () => {
    const digits = (maxLength) => fc.stringMatching(new RegExp(`^[0-9]{1,${maxLength}}$`));
    const amounts = fc.record({
      sign: fc.constantFrom('', '', '-'),
      whole: fc.integer({ min: 1, max: 2_000_000 }),
      fraction: fc.option(digits(3)),
      isGrouped: fc.boolean(),
    });
    const visits = fc.record({
      amount: amounts,
      // A wrong key at some place, which is then deleted.
      slip: fc.option(fc.tuple(fc.nat(8), fc.constantFrom(...'0759.,-x'))),
      isSpoiled: fc.nat(4).map((draw) => draw === 0),
      pause: fc.constantFrom(0, 40, 150),
      end: fc.constantFrom('Enter', 'click'),
    });

    function keysOf({ amount: { sign, whole, fraction, isGrouped }, slip, isSpoiled }, locale) {
      const [group, decimal] = SEPARATORS[locale];
      const integer = String(whole).replace(/\B(?=(\d{3})+$)/g, isGrouped ? group : '');
      const keys = [...(sign + integer + (fraction ? decimal + fraction : '') + (isSpoiled ? 'x' : ''))];
      return slip ? keys.toSpliced(slip[0], 0, slip[1], 'Backspace') : keys;
    }

    const clamp = (value) => Math.min(Math.max(value, 10), 5000);

    test.each([
      [{}, Number],
      [{ parent: 'echo' }, Number],
      [{ parent: 'default' }, Number],
      [{ parent: 'clamp' }, clamp],
      [{ parent: 'echo', delay: 100 }, Number],
      [{ parent: 'echo', delay: 100, debounces: true }, Number],
      [{ parent: 'default', delay: 100 }, Number],
      [{ parent: 'clamp', delay: 100 }, clamp],
    ])('under the parent %j', { timeout: 120_000 }, async (habit, answer) => {
      const locales = fc.constantFrom(...Object.keys(SEPARATORS));
      const property = fc.asyncProperty(
        locales,
        fc.array(visits, { minLength: 1, maxLength: 2 }),
        async (locale, all) => {
          await show({ ...habit, locale, initial: 20 });
          for (const visit of all) {
            await page.evaluate(() => (form.input.focus(), form.input.select(), (form.submitted = [])));
            let typed = '';
            for (const key of keysOf(visit, locale)) {
              await page.keyboard.press(key);
              typed = key === 'Backspace' ? typed.slice(0, -1) : typed + key;
              if (habit.delay && visit.pause) await pass(visit.pause);
              expect((await state()).text).toBe(typed);
            }
            await (visit.end === 'Enter' ? page.keyboard.press('Enter') : click('#submit'));
            for (const millis of [100, 500]) await pass(millis);

            const { text, value, submitted } = await state();
            if (visit.isSpoiled) {
              expect([text, submitted]).toEqual([typed, []]);
              continue;
            }
            const { sign, whole, fraction } = visit.amount;
            const meant = Number(`${sign}${whole}.${fraction ?? 0}`);
            expect([value, text]).toEqual([answer(meant), answer(meant).toLocaleString(locale)]);
            // Before a late parent has answered, what was typed is submitted.
            expect(submitted).toEqual([expect.toBeOneOf([answer(meant), ...(habit.delay ? [meant] : [])].map(String))]);
          }
        },
      );
      await fc.assert(property, { numRuns: Number(process.env.TYPING_RUNS ?? 6), endOnFailure: true });
    });
  });
});
