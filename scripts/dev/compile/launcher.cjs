#!/usr/bin/env node
// Becomes dist/cli.cjs. Compiling would take a fifth of a query's time, so V8 is given the bytecode.
// Another version of Node rejects that, and compiles the source.
const { readFileSync } = process.getBuiltinModule('node:fs');
const { pathToFileURL } = process.getBuiltinModule('node:url');
const { Script } = process.getBuiltinModule('node:vm');

const path = `${__dirname}/${process.argv[2] === 'build' ? 'pipeline' : 'queries'}`;
const filename = `${path}.js`;
const script = new Script(readFileSync(filename, 'utf8'), {
  filename,
  cachedData: readFileSync(`${path}.cache`),
});
script.runInThisContext()(pathToFileURL(filename).href, (part) => import(part));
