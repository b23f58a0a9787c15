import { catalog } from '@x/catalog/plugin';
import { defineConfig } from 'vite';

export default defineConfig({ plugins: [catalog()] });
