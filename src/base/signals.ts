const SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP'] as const;

/** Calls `cleanUp` on a signal, which then takes its usual course. Returns the function that stops listening. */
export function onSignal(cleanUp: () => void): () => void {
  const forget = (): void => SIGNALS.forEach((signal) => process.off(signal, handle));
  const handle = (signal: NodeJS.Signals): void => {
    cleanUp();
    forget();
    if (process.listenerCount(signal) === 0) process.kill(process.pid, signal);
  };
  for (const signal of SIGNALS) process.on(signal, handle);
  return forget;
}
