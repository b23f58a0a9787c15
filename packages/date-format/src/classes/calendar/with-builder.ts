import { CalendarBuilder } from './builder.js';
import { Calendar as CalendarClass } from './calendar.js';

export type Calendar = CalendarClass;

/** The class, with `Calendar.Builder`. Formats use the bare class, so only who imports this name ships the builder. */
export const Calendar: typeof CalendarClass & { readonly Builder: typeof CalendarBuilder } =
  /* @__PURE__ */ Object.assign(CalendarClass, { Builder: CalendarBuilder });
