import { type CodedError, outOfRange, rangeError } from '@x/base';
import { type Sink, writeField, writeString } from '@x/format';
import { type Element, type Layout, type Leaf, type Padding, subjectOf } from '../model/elements.js';
import type { View } from '../model/value.js';
import type { Context } from '../model/words.js';
import { bindLeafText } from './leaf.js';

export type ViewWriter = (view: View, sink: Sink) => void;

interface Step {
  readonly write: ViewWriter;
  /** Whether the value has all that the step shows, outside optional sections. */
  readonly fits: (view: View) => boolean;
}

/** Intl's part names, or those of SimpleDateFormat, where they differ from the field's. */
const PART_TYPES: Readonly<Record<string, string>> = {
  yearOfEra: 'year',
  dayOfWeek: 'weekday',
  localDayOfWeek: 'weekday',
  yearOfWeek: 'weekYear',
  localYearOfWeek: 'weekYear',
  localWeekOfYear: 'weekOfYear',
  localWeekOfMonth: 'weekOfMonth',
  amPm: 'dayPeriod',
  clockHour: 'hour',
  hourOfAmPm: 'hour',
  clockHourOfAmPm: 'hour',
  fraction: 'fractionalSecond',
  offset: 'timeZoneName',
  gmtOffset: 'timeZoneName',
  zoneId: 'timeZoneName',
  zoneName: 'timeZoneName',
};

const always = (): boolean => true;

export function bindWriter(layout: Layout, context: Context): ViewWriter {
  return bindLayout(layout, context, new Map()).write;
}

export function missingField(message: string): CodedError<RangeError> {
  return rangeError(message, 'MISSING_FIELD');
}

/** `known` has the steps that were bound before, as a long pattern repeats its elements. */
function bindLayout(layout: Layout, context: Context, known: Map<Element, Step>): Step {
  const steps = layout.map((element) => {
    const step = known.get(element) ?? bindElement(element, context, known);
    if (element.kind !== 'section') known.set(element, step);
    return step;
  });
  return {
    write(view, sink) {
      for (const step of steps) step.write(view, sink);
    },
    fits: (view) => steps.every((step) => step.fits(view)),
  };
}

function bindElement(element: Element, context: Context, known: Map<Element, Step>): Step {
  switch (element.kind) {
    case 'literal':
      return { write: (_view, sink) => sink.text(element.text), fits: always };
    case 'section': {
      const step = bindLayout(element.layout, context, known);
      return element.isOptional ? onlyIfItFits(step) : step;
    }
    case 'localized':
      return bindLayout(element.layoutOf(context, context.chronology), context, known);
    case 'pad':
      return padded(bindElement(element.element, context, known), element);
    case 'case':
    case 'leniency':
    case 'default':
      return { write() {}, fits: always };
    default:
      return bindLeaf(element, context);
  }
}

function onlyIfItFits(step: Step): Step {
  return {
    write(view, sink) {
      if (step.fits(view)) step.write(view, sink);
    },
    fits: always,
  };
}

function padded(step: Step, { element, width, char }: Padding): Step {
  const roomLeft = (view: View): number => {
    const text = writeString(step.write, view);
    if (text.length > width) throw outOfRange('A padded field', `at most ${width} wide`, text, 'FIELD_TOO_WIDE');
    return width - text.length;
  };
  return {
    write(view, sink) {
      sink.text(char.repeat(roomLeft(view)));
      step.write(view, sink);
    },
    fits(view) {
      if (!step.fits(view)) return false;
      // As in Java, a field that is too wide is an error even if a later one leaves out their section.
      if (element.kind !== 'section') roomLeft(view);
      return true;
    },
  };
}

function bindLeaf(leaf: Leaf, context: Context): Step {
  const textOf = bindLeafText(leaf, context);
  const subject = subjectOf(leaf);
  const type = PART_TYPES[subject] ?? subject;
  return {
    write(view, sink) {
      const text = textOf(view);
      if (text === undefined) throw lacks(subject, view);
      writeField(sink, type, text);
    },
    fits: (view) => textOf(view) !== undefined,
  };
}

function lacks(subject: string, view: View): RangeError {
  const hint = view.millis === undefined || view.zone ? '' : '; give the formatter a zone with withZone';
  return missingField(`The pattern shows ${subject}, which the value lacks${hint}`);
}
