import { expect, test } from 'vitest';
import manifest from '../package.json' with { type: 'json' };
import { xText } from './x-text.js';

test('--version prints the version of the package', async () => {
  expect(await xText('--version')).toEqual({ exitCode: 0, stdout: `${manifest.version}\n`, stderr: '' });
});

test('--help goes to standard output', async () => {
  expect(await xText('--help')).toEqual({ exitCode: 0, stdout: expect.stringContaining('Usage: x-text'), stderr: '' });
});

test('an unknown option is misuse', async () => {
  expect(await xText('--nope')).toEqual({
    exitCode: 2,
    stdout: '',
    stderr: expect.stringContaining("unknown option '--nope'"),
  });
});
