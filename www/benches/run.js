// Runs the benchmarks named on the command line, or all three.

const names = process.argv.length > 2 ? process.argv.slice(2) : ["clicks", "page", "core"];
for (const name of names) await (await import(`./${name}.js`)).default();
