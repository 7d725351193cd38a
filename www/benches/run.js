// Runs the benchmarks named on the command line, or all of them.

const names = process.argv.slice(2).filter((name) => name !== "--write");
for (const name of names.length > 0 ? names : ["clicks", "page", "lesson", "core"]) await (await import(`./${name}.js`)).default();
