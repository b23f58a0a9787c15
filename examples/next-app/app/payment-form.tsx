'use client';

import { createMessageSource, type MessageResolvable } from '@x/catalog-runtime';
import { type FieldError, Message, useMessages, useNumberField } from '@x/react';
import Link from 'next/link';
import { type FormEvent, type ReactNode, useState } from 'react';

type Outcome = { readonly paid: number } | { readonly errors: readonly MessageResolvable[] };

const FAILED: Outcome = { errors: [{ codes: ['payment.failed'] }] };

async function pay(form: HTMLFormElement): Promise<Outcome> {
  const response = await fetch('/api/payments', { method: 'POST', body: new FormData(form) });
  return response.ok || response.status === 400 ? response.json() : FAILED;
}

export function PaymentForm({ total, due }: { total: number; due: Date }): ReactNode {
  const t = useMessages();
  const [outcome, setOutcome] = useState<Outcome>();
  const source = createMessageSource([t]);
  // As for Spring's errors, the bundle may have words for one kind, or else has them for all.
  const describeError = ({ kind, example }: FieldError): string =>
    source.getMessage({ codes: [`payment.amount.${kind}`, 'payment.amount.unreadable'], arguments: [example] });
  const amount = useNumberField({
    name: 'amount',
    pattern: '#,##0.00',
    defaultValue: total,
    describeError,
    onChange: () => setOutcome(undefined),
  });

  const refusals = outcome && 'errors' in outcome ? outcome.errors.map((error) => source.getMessage(error)) : [];
  const problem = amount.error ? describeError(amount.error) : refusals.join(' ');

  // The browser does not get here while the amount cannot be read.
  async function submit(event: FormEvent<HTMLFormElement>): Promise<void> {
    event.preventDefault();
    setOutcome(await pay(event.currentTarget).catch(() => FAILED));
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
          <input {...amount.hiddenInputProps} />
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
