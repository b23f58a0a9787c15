import { Message } from '@x/react/server';
import Link from 'next/link';
import type { ReactNode } from 'react';
import { getMessages } from '../../i18n/server';

export default async function TermsPage(): Promise<ReactNode> {
  const t = await getMessages();
  return (
    <>
      <h1>{t('terms.title')}</h1>
      <p>
        <Message messages={t} id="terms.text" args={['/']} components={{ a: Link }} />
      </p>
    </>
  );
}
