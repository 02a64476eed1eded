// Loaded into the server. It answers every message with the size of the heap after a full collection.
process.on("message", () => {
  globalThis.gc();
  process.send(process.memoryUsage().heapUsed);
});
