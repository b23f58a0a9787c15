export { checkBundles, type CheckResult } from './check/check-bundles.js';
export { compileBundles, type CompileResult } from './compile/compile-bundles.js';
export { CONFIG_FILE_NAME, type ConfigOptions, resolveConfig, type ResolvedConfig } from './config/resolve-config.js';
export type { PassedOver } from './find/families.js';
export type { Finding } from './finding.js';
export { fixBundles, type FixResult } from './fix/fix-bundles.js';
export type { CatalogOptions, CatalogOverride, CatalogSyntax, MarkupOptions } from './options.js';
export { type Rule, type RuleName, RULES, type Severity } from './rules.js';
export { suggestConfig, type Suggestion } from './suggest/suggest-config.js';
