import { type Context, createContext } from 'react';
import type { AnyMessages } from './message-props.js';

/** The messages of the nearest provider of any bundle, whose locale, zone and currency the fields follow. */
export const NearestMessages: Context<AnyMessages | undefined> = createContext<AnyMessages | undefined>(undefined);
