import react from '@vitejs/plugin-react';
import { defineConfig, type Plugin } from 'vite';

const INLINE_STYLES: [RegExp, string][] = [
  [/\.createElement\("style"\)/g, '.createElement("adopted-style")'],
  [/\.setAttribute\("style",(`[^`]*`)\)/g, '.style.cssText=$1'],
];

/**
 * xterm.js writes style elements and attributes, which the content security policy refuses, and has no option for a
 * nonce. This has it use the CSS object model, which the policy allows. See src/cluster/adopted-style.ts.
 */
const xtermWithoutInlineStyles: Plugin = {
  name: 'xterm-without-inline-styles',
  apply: 'build',
  transform: {
    filter: { id: /@xterm\/xterm\/lib\/xterm\.mjs$/ },
    handler(code) {
      for (const [inline, allowed] of INLINE_STYLES) {
        if (!code.match(inline)) this.error(`xterm.js no longer has ${inline.source}. See how it now sets styles.`);
        code = code.replace(inline, allowed);
      }
      return code;
    },
  },
};

export default defineConfig({
  plugins: [react(), xtermWithoutInlineStyles],
  // The content security policy refuses fonts inlined as data: addresses.
  build: { assetsInlineLimit: 0, reportCompressedSize: false },
  server: { proxy: { '/api': { target: `http://127.0.0.1:${process.env.PORT ?? 3000}`, ws: true } } },
});
