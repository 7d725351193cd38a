// Runs the benchmarks named on the command line. Each is a file of this folder.

for (const name of process.argv.slice(2).filter((name) => name !== "--write")) await (await import(`./${name}.js`)).default();
