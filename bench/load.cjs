// The process that times one `require`.
const start = performance.now();
require(process.argv[2]);
process.send(performance.now() - start);
