const POLL_INTERVAL_MS = 2000;

function isAlive(id: number): boolean {
  try {
    return process.kill(id, 0);
  } catch (error) {
    return (error as NodeJS.ErrnoException).code === "EPERM";
  }
}

/**
 * Tells of the end of the editor, whose pipes may stay open in a process that inherited them. An id that names no
 * process even now is one of another machine or container, and is not watched.
 */
export function watchProcess(id: unknown, onEnd: () => void): void {
  if (typeof id !== "number" || id <= 0 || !isAlive(id)) return;
  setInterval(() => isAlive(id) || onEnd(), POLL_INTERVAL_MS).unref();
}
