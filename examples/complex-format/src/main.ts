import { impedanceMessage, rootMessage } from './messages.js';

for (const locale of ['en-US', 'de-DE']) {
  const message = impedanceMessage(locale);
  const text = message.format([2000, { re: 1200, im: -79.577 }]);
  console.log(text, '→', message.parse(text));
  console.log(rootMessage(locale)([{ re: -0.5, im: Math.sqrt(3) / 2 }]));
}
