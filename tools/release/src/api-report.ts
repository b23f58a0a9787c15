// pnpm api:check, pnpm api:update: holds each public entry's declarations to its report in packages/*/api.
import { CompilerState, Extractor, ExtractorConfig, ExtractorLogLevel } from '@microsoft/api-extractor';
import { mkdirSync } from 'node:fs';
import { join } from 'node:path';
import { listPackages, type Package, root } from '../../build/src/workspace.js';

const update = process.argv.includes('--update');

function configure({ name, folder }: Package, subpath: string, types: string): ExtractorConfig {
  const silent = { default: { logLevel: ExtractorLogLevel.None } };
  mkdirSync(join(folder, 'api'), { recursive: true });
  return ExtractorConfig.prepare({
    configObjectFullPath: undefined,
    packageJsonFullPath: join(folder, 'package.json'),
    configObject: {
      projectFolder: folder,
      mainEntryPointFilePath: join(folder, types),
      // Its errors and limits are public through @x/format, so their declarations belong in that report.
      bundledPackages: name === 'format' ? ['@x/base'] : [],
      newlineKind: 'lf',
      compiler: { overrideTsconfig: { compilerOptions: { module: 'nodenext', target: 'es2023', strict: true } } },
      apiReport: {
        enabled: true,
        includeForgottenExports: true,
        reportFileName: subpath === '.' ? name : subpath.slice(2).replace('/*', '').replaceAll('/', '-'),
        reportFolder: join(folder, 'api'),
        reportTempFolder: join(root, 'node_modules/.cache/api', name),
      },
      messages: { extractorMessageReporting: silent, tsdocMessageReporting: silent },
    },
  });
}

const configs = listPackages().flatMap((pack) =>
  Object.entries(pack.manifest.exports ?? {}).flatMap(([subpath, target]) =>
    typeof target === 'string' || subpath.startsWith('./internal') || pack.name === 'base'
      ? []
      : [configure(pack, subpath, target.types)],
  ),
);
const compilerState = CompilerState.create(configs[0]!, {
  additionalEntryPoints: configs.map((config) => config.mainEntryPointFilePath),
});
for (const config of configs) {
  const { apiReportChanged } = Extractor.invoke(config, {
    localBuild: update,
    compilerState,
    messageCallback: (message) => {
      message.handled = true;
    },
  });
  if (!apiReportChanged) continue;
  console.log(
    `The API of ${config.mainEntryPointFilePath} ${update ? 'is updated.' : 'changed: run pnpm api:update.'}`,
  );
  if (!update) process.exitCode = 1;
}
console.log(`${configs.length} API reports compared.`);
