// The recipe's configuration, with the other two frameworks and a page for each recipe.
import { svelte } from '@sveltejs/vite-plugin-svelte';
import react from '@vitejs/plugin-react';
import { mergeConfig } from 'vite';
import forVue from './vite.config.js';

export default mergeConfig(forVue, {
  plugins: [react(), svelte({ configFile: false })],
  // Otherwise the first visit finds these late, and reloads the page.
  optimizeDeps: { entries: ['react.html'] },
  build: {
    rolldownOptions: { input: ['react.html', 'hydration.html', 'vue.html', 'svelte.html'] },
  },
});
