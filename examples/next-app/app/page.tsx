import type { ReactNode } from 'react';
import { getMessages } from '../i18n/server';
import { PaymentForm } from './payment-form';

const INVOICE = { total: 1284.5, readings: 3, due: new Date('2026-03-01T02:30:00Z') };

export default async function InvoicePage(): Promise<ReactNode> {
  const t = await getMessages();
  return (
    <>
      <h1>{t.by['invoice.title']()}</h1>
      <p className="note">{t.by['invoice.readings']([INVOICE.readings])}</p>
      <p className="total">{t.by['invoice.total']([INVOICE.total])}</p>
      <PaymentForm total={INVOICE.total} due={INVOICE.due} />
    </>
  );
}
