import { createApp, h, type VNode } from 'vue';
import { load } from '../../next-app/backend/src/main/resources/messages.properties';

const INVOICE = { total: 1284.5, due: new Date('2026-03-01T02:30:00Z') };

const t = await load(navigator.languages, { currency: 'EUR' });

function Invoice(): VNode[] {
  return [
    h('header', t('app.name')),
    h('main', [
      h('h1', t('invoice.title')),
      h('p', { class: 'total' }, t('invoice.total', [INVOICE.total])),
      h('p', { class: 'due' }, t.toNodes('invoice.due', [INVOICE.due], h)),
      h('p', { class: 'note' }, t.toNodes('payment.terms', ['#terms'], h)),
    ]),
    h('footer', t('app.zone', [t.timeZone])),
  ];
}

document.documentElement.lang = t.locale;
createApp(Invoice).mount(document.body);
