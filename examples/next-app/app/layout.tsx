import { serializeMessages } from '@x/catalog-runtime';
import type { Metadata } from 'next';
import type { ReactNode } from 'react';
import { ClientMessages } from '../i18n/client';
import { getMessages } from '../i18n/server';
import './style.css';

export async function generateMetadata(): Promise<Metadata> {
  return { title: (await getMessages())('app.name') };
}

export default async function Layout({ children }: { children: ReactNode }): Promise<ReactNode> {
  const t = await getMessages();
  return (
    <html lang={t.locale}>
      <body>
        <header>{t('app.name')}</header>
        <main>
          <ClientMessages messages={serializeMessages(t)}>{children}</ClientMessages>
        </main>
        <footer>{t('app.zone', [t.timeZone])}</footer>
      </body>
    </html>
  );
}
