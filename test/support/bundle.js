import { fileURLToPath } from "node:url";
import { buildSync } from "esbuild";

/** Some exports of an entry, or `*`, bundled and minified as an application would have them. */
export function bundle(names, entry = "xml-name-gen", options = { format: "esm" }) {
  const contents = `export ${names === "*" ? "*" : `{ ${names} }`} from ${JSON.stringify(entry)};`;
  const stdin = { contents, resolveDir: fileURLToPath(new URL("../..", import.meta.url)) };
  return buildSync({ stdin, bundle: true, minify: true, write: false, ...options }).outputFiles[0]
    .text;
}

/** Runs a bundle, and gives the size of each table that it builds. */
export function tablesOf(code) {
  const sizes = [];
  const arrays = { Int32Array, Uint8Array, Uint16Array };
  const counted = Object.values(arrays).map(
    (Base) =>
      class extends Base {
        constructor(content) {
          super(content);
          sizes.push(this.byteLength);
        }
      },
  );
  new Function(...Object.keys(arrays), code.replace(/export\s*\{[^}]*\};?\s*$/, ""))(...counted);
  return sizes;
}
