import { ResourceBundle } from '@x/resource-bundle';
import { replay } from '@x-tools/oracle';

replay('bundle-lookup', ({ files, tag, fallback }) => {
  const bundle = ResourceBundle.getBundle('M', tag, files, { fallbackLocale: fallback ?? undefined });
  const keys = [...bundle.keySet()].sort();
  return [bundle.getLocale().toString(), ...keys.map((key) => `${key}=${bundle.getString(key)}`)];
});
