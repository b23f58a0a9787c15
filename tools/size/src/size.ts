// pnpm size [NAME...]: holds each row to its ceiling. Naming one also lists what its bytes are for.
import { CEILINGS } from './ceilings.js';
import { closeBrowser, type Row, ROWS, type Shares } from './rows.js';

async function report(name: string, row: Row, explains: boolean): Promise<void> {
  const { bytes, explain } = await row.measure();
  const ceiling = row.isPeer ? Infinity : (CEILINGS[name] ?? 0);
  console.log(`${name.padEnd(34)} ${String(bytes).padStart(7)}${bytes > ceiling ? `   OVER ${ceiling}` : ''}`);
  if (bytes > ceiling) process.exitCode = 1;
  if (explains && explain) for (const [title, shares] of Object.entries(await explain())) list(title, shares);
}

function list(title: string, shares: Shares): void {
  console.log(title);
  for (const [name, bytes] of shares.toSorted((a, b) => b[1] - a[1])) {
    console.log(`  ${String(bytes).padStart(7)} ${name}`);
  }
}

const names = process.argv.slice(2);
const unknown = names.find((name) => !Object.hasOwn(ROWS, name));
if (unknown !== undefined) throw new Error(`No row is named ${unknown}. The rows: ${Object.keys(ROWS).join(', ')}`);
try {
  for (const name of names.length > 0 ? names : Object.keys(ROWS)) await report(name, ROWS[name]!, names.length > 0);
} finally {
  await closeBrowser();
}
