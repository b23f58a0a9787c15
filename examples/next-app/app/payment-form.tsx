'use client';

import { createMessageSource, type MessageResolvable } from '@x/catalog/runtime';
import { Message, useMessages, useNumberField } from '@x/react';
import Link from 'next/link';
import { type ReactNode, useState } from 'react';

type Outcome = { readonly paid: number } | { readonly errors: readonly MessageResolvable[] };

const FAILED: Outcome = { errors: [{ codes: ['payment.failed'] }] };

async function pay(amount: number | null): Promise<Outcome> {
  const response = await fetch('/api/payments', { method: 'POST', body: JSON.stringify({ amount }) });
  return response.ok || response.status === 400 ? response.json() : FAILED;
}

export function PaymentForm({ total, due }: { total: number; due: Date }): ReactNode {
  const t = useMessages();
  const [outcome, setOutcome] = useState<Outcome>();
  const amount = useNumberField({ pattern: '#,##0.00', defaultValue: total, onChange: () => setOutcome(undefined) });

  const source = createMessageSource([t]);
  const refusals = outcome && 'errors' in outcome ? outcome.errors.map((error) => source.getMessage(error)) : [];
  const problem = amount.error ? t('payment.amount.unreadable', [total]) : refusals.join(' ');

  async function submit(event: { preventDefault(): void }): Promise<void> {
    event.preventDefault();
    if (!amount.error) setOutcome(await pay(amount.value).catch(() => FAILED));
  }

  return (
    <form onSubmit={submit}>
      <p className="due">
        <Message id="invoice.due" args={[due]} />
      </p>
      <label htmlFor="amount">{t('payment.amount')}</label>
      <div className="row">
        <div className="amount">
          <input id="amount" {...amount.inputProps} aria-invalid={problem !== ''} aria-describedby="problem" />
          <span>{t.currency}</span>
        </div>
        <button>{t('payment.submit')}</button>
      </div>
      <div className="feedback">
        <p id="problem" role="alert">
          {problem}
        </p>
        <p role="status">{outcome && 'paid' in outcome && t('payment.thanks', [outcome.paid])}</p>
      </div>
      <p className="note">
        <Message id="payment.terms" args={['/terms']} components={{ a: Link }} />
      </p>
    </form>
  );
}
