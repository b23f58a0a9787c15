// A package manager runs this when it installs x-text from git. pnpm also runs it after each install in a checkout,
// where nothing needs the root package.
import { assembleRootPackage } from './root-package.js';
import { root } from './workspace.js';

const { npm_config_user_agent: agent = '', INIT_CWD: startedIn = '' } = process.env;
if (!(agent.startsWith('pnpm/') && startedIn.startsWith(root))) {
  await import('./build.js');
  assembleRootPackage();
}
