export { checkBundles, type CheckResult } from './check/check-bundles.js';
export { compileBundles, type CompileResult } from './compile/compile-bundles.js';
export type { Finding } from './finding.js';
export type { CatalogOptions } from './options.js';
export { type Rule, type RuleName, RULES, type Severity } from './rules.js';
