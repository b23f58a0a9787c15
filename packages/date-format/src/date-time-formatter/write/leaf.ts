import { isDaylight } from '../../arithmetic/zones/daylight.js';
import { wallOffset } from '../../arithmetic/zones/wall-time.js';
import { rawOffset, resolveZone, type Zone } from '../../arithmetic/zones/zone.js';
import { zoneText } from '../../locale-data/zones/names.js';
import { isCustomZone } from '../../locale-data/zones/offset-text.js';
import { type InstantElement, type Leaf, plainNumber, type ZoneNameElement } from '../model/elements.js';
import { type DateTimeField, MINUTE_OF_DAY, NANO_OF_SECOND, OFFSET_SECONDS } from '../model/fields.js';
import { ISO_OFFSET, offsetLayout, writeOffset } from '../model/offset-text.js';
import { instantLayout } from '../model/standards.js';
import { instantView, type View, wallMillis } from '../model/value.js';
import { type Context, contextOf, gmtWordOf, namesFor, NO_LOCALE, periodHolds, periodsFor } from '../model/words.js';
import { isOffset } from '../model/zone-id.js';
import { bindFractionText, bindNumberText } from './number.js';

/** `undefined` when the value lacks what the leaf shows. */
type LeafText = (view: View) => string | undefined;

export function bindLeafText(leaf: Leaf, context: Context): LeafText {
  const ofField =
    (field: DateTimeField, textOf: (value: number) => string): LeafText =>
    (view) => {
      const value = field.valueIn(view, context);
      return value === undefined ? undefined : textOf(value);
    };

  switch (leaf.kind) {
    case 'number':
      return ofField(leaf.field, bindNumberText(leaf, context));
    case 'fraction':
      return ofField(leaf.field, bindFractionText(leaf, context));
    case 'name': {
      const names = namesFor(leaf, context);
      const numberText = bindNumberText(plainNumber(leaf.field), context);
      return ofField(leaf.field, (value) => names.get(value) ?? numberText(value));
    }
    case 'dayPeriod': {
      const periods = periodsFor(context);
      return ofField(MINUTE_OF_DAY, (minute) => periods.find((period) => periodHolds(period, minute))![leaf.width]);
    }
    case 'offset':
      return ofField(OFFSET_SECONDS, (offset) => writeOffset(offset, leaf.layout));
    case 'gmtOffset': {
      const gmt = gmtWordOf(context);
      const layout = offsetLayout(leaf.long ? '+HH:MM:ss' : '+H:mm:ss', '');
      return ofField(OFFSET_SECONDS, (offset) => gmt + writeOffset(offset, layout));
    }
    case 'zoneId':
      if (leaf.shows === 'region') return ({ zone }) => (zone && !isOffset(zone) ? zone.id : undefined);
      if (leaf.shows === 'zone') return ({ zone }) => zone?.id;
      return ({ zone, offset }) => zone?.id ?? (offset === undefined ? offset : writeOffset(offset / 1000, ISO_OFFSET));
    case 'zoneName':
      return (view) => view.zone && zoneNameText(view, view.zone, leaf, context);
    case 'instant':
      return bindInstant(leaf);
    case 'chronology': {
      const text = leaf.textOf(context.chronology, context.tag);
      return ({ year, month }) => ((year ?? month) === undefined ? undefined : text);
    }
  }
}

function zoneNameText(view: View, zone: Zone, { width, generic }: ZoneNameElement, { tag, data }: Context): string {
  if (isCustomZone(zone) || zone.id === 'Z' || zone.id === 'UT') return zone.id;
  const millis = view.millis ?? instantOfPlain(view, zone);
  if (millis === undefined) return zoneText(tag, zone, width, 'generic', rawOffset(zone), data);
  const season = isDaylight(zone, millis) ? 'daylight' : 'standard';
  return zoneText(tag, zone, width, generic ? 'generic' : season, zone.offsetAt(millis), data);
}

function instantOfPlain({ date, nanoOfDay }: View, zone: Zone): number | undefined {
  if (!date || nanoOfDay === undefined) return undefined;
  const wall = wallMillis(date.epochDay, nanoOfDay);
  return wall - wallOffset(zone.offsetAt, wall, false);
}

/** Always in UTC, the ISO calendar and ASCII. */
function bindInstant({ digits }: InstantElement): LeafText {
  const context = contextOf(NO_LOCALE);
  const utc = resolveZone('UTC');
  const pieces = instantLayout().map((element): LeafText => {
    return element.kind === 'literal' ? () => element.text : bindLeafText(element as Leaf, context);
  });
  const [min, max] = typeof digits === 'number' ? [digits, digits] : [0, 9];
  const fractionText = bindFractionText(
    { kind: 'fraction', field: NANO_OF_SECOND, min, max, hasPoint: false },
    context,
  );
  return ({ millis, nanoOfSecond = 0 }) => {
    if (millis === undefined) return undefined;
    const view = instantView(millis, 0, utc);
    let fraction = fractionText(nanoOfSecond);
    if (digits === 'thousands') fraction = fraction.padEnd(Math.ceil(fraction.length / 3) * 3, '0');
    return `${pieces.map((textOf) => textOf(view)).join('')}${fraction && '.'}${fraction}Z`;
  };
}
