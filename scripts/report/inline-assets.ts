import type { Plugin } from 'esbuild';

/** Puts what assets.ts makes in its place, so that the installed command needs no bundler. */
export const inlineAssets: Plugin = {
  name: 'inline-assets',
  setup(build) {
    build.onLoad({ filter: /[\\/]report[\\/]assets\.ts$/ }, async () => {
      const { ASSETS } = await import('./assets.ts');
      return { contents: `export const ASSETS = ${JSON.stringify(ASSETS)};`, loader: 'js' };
    });
  },
};
