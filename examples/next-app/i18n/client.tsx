'use client';

import type { SerializedMessages } from '@x/catalog-runtime';
import { MessagesProvider } from '@x/react';
import type { ReactNode } from 'react';
import { type Messages, restore } from '../backend/src/main/resources/messages.properties';

declare module '@x/react' {
  interface Register {
    messages: Messages;
  }
}

export function ClientMessages(props: { messages: SerializedMessages; children: ReactNode }): ReactNode {
  return <MessagesProvider {...props} restore={restore} />;
}
