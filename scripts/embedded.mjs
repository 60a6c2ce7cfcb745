import { build } from 'esbuild';

/** Bundles a script or a style sheet for the browser, as the text that the HTML report carries. */
export async function embeddedText(file) {
  const { outputFiles } = await build({
    entryPoints: [file],
    bundle: true,
    minify: true,
    write: false,
    format: 'iife',
    target: 'es2022',
    legalComments: 'none',
  });
  return outputFiles[0].text;
}
