import { catalog } from '@x/catalog/plugin';
import { defineConfig } from 'vite';

export default defineConfig({
  // The bundle and its settings are those of the Next.js example, from whose config the glob starts.
  plugins: [
    catalog({ config: '../next-app/x-text.config.json', usedIn: ['../vue-app/src'], declarations: 'src/generated' }),
  ],
  define: {
    __VUE_OPTIONS_API__: false,
    __VUE_PROD_DEVTOOLS__: false,
    __VUE_PROD_HYDRATION_MISMATCH_DETAILS__: false,
  },
});
