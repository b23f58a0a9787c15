import type { ReactNode } from 'react';
import { getMessages } from '../i18n/server';
import { INVOICE } from './invoice';
import { PaymentForm } from './payment-form';

export default async function InvoicePage(): Promise<ReactNode> {
  const t = await getMessages();
  return (
    <>
      <h1>{t('invoice.title')}</h1>
      <p className="note">{t('invoice.readings', [INVOICE.readings])}</p>
      <p className="total">{t('invoice.total', [INVOICE.total])}</p>
      <PaymentForm total={INVOICE.total} due={INVOICE.due} />
    </>
  );
}
