#!/usr/bin/env node
// Becomes dist/cli.cjs. Compiling the queries would take a fifth of their time, so V8 is given their bytecode.
// Another version of Node rejects that, and compiles the source.
const { readFileSync } = process.getBuiltinModule('node:fs');
const { pathToFileURL } = process.getBuiltinModule('node:url');
const { Script } = process.getBuiltinModule('node:vm');

const filename = `${__dirname}/queries.js`;
const script = new Script(readFileSync(filename, 'utf8'), {
  filename,
  cachedData: readFileSync(`${__dirname}/queries.cache`),
});
script.runInThisContext()(pathToFileURL(filename).href, (part) => import(part));
