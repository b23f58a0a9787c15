import { preferredLocales } from '@x/react/server';
import { headers } from 'next/headers';
import { cache } from 'react';
import { load, type Messages } from '../backend/src/main/resources/messages.properties';

/** A real application would take the zone from the customer's profile. */
const TIME_ZONES: Readonly<Record<string, string>> = { 'en-US': 'America/New_York', 'is-IS': 'Atlantic/Reykjavik' };

/** The messages of this request. Nothing is global, so requests in several locales and zones can run at once. */
export const getMessages = cache(async (): Promise<Messages> => {
  const { locale } = await load(preferredLocales((await headers()).get('accept-language')));
  return load(locale, { timeZone: TIME_ZONES[locale] ?? 'UTC', currency: 'EUR' });
});
