export { checkBundles, type CheckResult } from './check/check-bundles.js';
export { compileBundles, type CompileResult } from './compile/compile-bundles.js';
export { CONFIG_FILE_NAME, type ConfigOptions, resolveConfig, type ResolvedConfig } from './config/resolve-config.js';
export type { Finding } from './finding.js';
export type { CatalogOptions, CatalogOverride, CatalogSyntax, MarkupOptions } from './options.js';
export { type Rule, type RuleName, RULES, type Severity } from './rules.js';
