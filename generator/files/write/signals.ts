import { setImmediate } from "node:timers/promises";

const signals: readonly NodeJS.Signals[] =
  process.platform === "win32" ? ["SIGINT", "SIGTERM"] : ["SIGINT", "SIGTERM", "SIGHUP"];

/**
 * Runs synchronous work that Ctrl-C must not cut short. A signal that has a listener waits for the
 * event loop, so each signal that has none gets one for the duration, and is then raised again.
 */
export async function uninterrupted(work: () => void): Promise<void> {
  const unhandled = signals.filter((signal) => process.listenerCount(signal) === 0);
  const received: NodeJS.Signals[] = [];
  const listener = (signal: NodeJS.Signals): number => received.push(signal);
  for (const signal of unhandled) process.on(signal, listener);
  try {
    work();
  } finally {
    // Signals are delivered in the loop's poll phase, which surely comes between two immediates.
    await setImmediate();
    await setImmediate();
    for (const signal of unhandled) process.off(signal, listener);
    if (received[0]) process.kill(process.pid, received[0]);
  }
}
