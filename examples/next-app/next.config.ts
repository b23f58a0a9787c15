import type { NextConfig } from 'next';

const config: NextConfig = {
  turbopack: {
    root: import.meta.dirname,
    rules: { '*.properties': { loaders: ['@x/catalog/loader'], as: '*.js' } },
  },
  // A build would otherwise ask the network for newer versions of Next.js.
  experimental: { agentUpgrade: false },
};

export default config;
