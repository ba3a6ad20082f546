/** The first Ctrl-C calls `stop`; a second ends the process as usual. Returns a function that stops listening. */
export function onInterrupt(stop: () => void): () => void {
  process.once('SIGINT', stop);
  return () => process.off('SIGINT', stop);
}
