// The heap that a message keeps for each of its arguments, once it is bound and has been used.
import { compileMessage, dateType, MessageFormat, numberType } from '@x/message-format';
import { compileIcuMessage } from '@x/message-format/icu';

const COUNT = 50_000;
const OPTIONS = { locale: 'en-US', types: { number: numberType, date: dateType } };

type Bind = (pattern: string) => (args: number[]) => string;

const FACES: Readonly<Record<string, Bind>> = {
  compileMessage: (pattern) => compileMessage(pattern, OPTIONS),
  compileIcuMessage: (pattern) => compileIcuMessage(pattern, OPTIONS),
  MessageFormat(pattern) {
    const format = new MessageFormat(pattern, 'en-US');
    return (args) => format.format(args);
  },
};

/** No message is let go, so that none is collected while another is measured. */
const kept: unknown[] = [];

export function printArgumentHeap(): void {
  console.log(`Bytes of heap for each of a message's ${COUNT} arguments`);
  for (const [name, bind] of Object.entries(FACES)) {
    const figures = ['{0}', '{0,number}', '{0,date}'].map((argument) => `${argument} ${bytesEach(bind, argument)}`);
    console.log(name.padEnd(40) + figures.join(', '));
  }
}

function bytesEach(bind: Bind, argument: string): number {
  // What all messages share, such as the locale's data, is not the argument's.
  bind(argument)([1]);
  const before = heapUsed();
  const message = bind(argument.repeat(COUNT));
  message([1]);
  const after = heapUsed();
  kept.push(message);
  return Math.round((after - before) / COUNT);
}

function heapUsed(): number {
  gc!();
  return process.memoryUsage().heapUsed;
}
