/** The file's address, to be resolved against `import.meta.url`. */
declare module '*.wasm' {
  const address: string;
  export default address;
}

/** A script or style sheet, bundled for the browser, as text. */
declare module '*?embedded' {
  const text: string;
  export default text;
}
