import type { NextConfig } from 'next';

const config: NextConfig = {
  turbopack: {
    root: import.meta.dirname,
    rules: { '*.properties': { loaders: ['@x/catalog/loader'], as: '*.js' } },
  },
};

export default config;
