// Loaded before a measured program, to say on descriptor 3 what its whole process used.
if (require('node:worker_threads').isMainThread) {
  process.on('exit', () => require('node:fs').writeSync(3, JSON.stringify(process.resourceUsage())))
}
