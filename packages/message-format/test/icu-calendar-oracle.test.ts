import { LocaleData } from '@x/locale';
import arabicDates from '@x/locale-data/dates/ar-SA';
import germanDates from '@x/locale-data/dates/de';
import englishDates from '@x/locale-data/dates/en';
import persianDates from '@x/locale-data/dates/fa';
import japaneseDates from '@x/locale-data/dates/ja';
import thaiDates from '@x/locale-data/dates/th';
import chineseDates from '@x/locale-data/dates/zh-TW';
import german from '@x/locale-data/calendars/de';
import english from '@x/locale-data/calendars/en';
import japanese from '@x/locale-data/calendars/ja';
import chinese from '@x/locale-data/calendars/zh-TW';
import { dateType } from '@x/message-format';
import { compileIcuMessage, IcuMessageFormat } from '@x/message-format/icu';
import { replay } from '@x-tools/oracle';
import { describe } from 'vitest';

describe('on host data', () => {
  replay('icu-calendar', ({ locale, style, date }) =>
    new IcuMessageFormat(`{0,date,${style}}`, locale, { timeZone: 'UTC' }).format([date]),
  );
});

describe('on packs', () => {
  // The first three have their own calendar in their pack of dates.
  const dates = [arabicDates, persianDates, thaiDates, germanDates, englishDates, japaneseDates, chineseDates];
  const data = new LocaleData(...dates, german, english, japanese, chinese);
  replay('icu-calendar', ({ locale, style, date }) =>
    compileIcuMessage(`{0,date,${style}}`, { locale, data, timeZone: 'UTC', types: { date: dateType } })([date]),
  );
});
