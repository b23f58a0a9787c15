import type { Finding } from '@x/catalog';
import { expect, onTestFinished, test, vi } from 'vitest';
import { printGithubCommands } from '../src/report/github.js';

vi.mock('node:path', async (original) => (await original<typeof import('node:path')>()).win32);

test('on Windows, an annotation has a path with slashes, from the root of the checkout', () => {
  vi.stubEnv('GITHUB_WORKSPACE', 'D:\\a\\app');
  onTestFinished(() => void vi.unstubAllEnvs());
  const finding = {
    file: 'd:\\a\\app\\res\\M.properties',
    line: 1,
    column: 2,
    severity: 'error',
    message: '',
    mend: '',
  };
  expect(printGithubCommands([finding as Finding])).toMatch(/^::error file=res\/M\.properties,line=1,col=2,/);
});
