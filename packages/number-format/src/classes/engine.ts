import { createFormatFunction } from '@x/format';
import { bindCompactReader } from '../compact/read.js';
import { bindCompactWriter } from '../compact/write.js';
import { type PlainReader, READS_NOTHING } from '../read/plain.js';
import { bindQuickParse, bindReader } from '../read/read.js';
import type { Reader } from '../read/reading.js';
import { bindNumberFormatter, type NumberFormatter } from '../write/formatter.js';
import type { Settings } from './settings.js';

/** Settings with their formatter and readers, each bound when it is first needed. Many formats may share one engine. */
export class Engine {
  readonly settings: Settings;
  #formatter: NumberFormatter | undefined;
  #reader: Reader | undefined;
  #plainReader: PlainReader | undefined;

  constructor(settings: Settings) {
    this.settings = settings;
  }

  get formatter(): NumberFormatter {
    return (this.#formatter ??= bindFormatter(this.settings));
  }

  get reader(): Reader {
    return (this.#reader ??= bindAnyReader(this.settings));
  }

  get plainReader(): PlainReader {
    return (this.#plainReader ??= bindPlain(this.settings));
  }
}

function bindFormatter(settings: Settings): NumberFormatter {
  const { symbols, compact } = settings;
  const layout = settings.groupingUsed ? settings : { ...settings, groupingSize: 0 };
  if (compact) return createFormatFunction(bindCompactWriter({ layout, symbols, ...compact }));
  return bindNumberFormatter({ layout, symbols });
}

function bindAnyReader(settings: Settings): Reader {
  const { symbols, compact } = settings;
  const spec = { layout: settings, symbols };
  return compact ? bindCompactReader({ ...spec, ...compact }, settings) : bindReader(spec, settings);
}

function bindPlain(settings: Settings): PlainReader {
  return settings.compact ? READS_NOTHING : bindQuickParse({ layout: settings, symbols: settings.symbols }, settings);
}
