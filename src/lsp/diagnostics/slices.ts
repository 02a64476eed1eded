/** About the time that a request may have to wait without anyone noticing. A file is never interrupted. */
const SLICE_MS = 8;

/** Works through the items with a pause before each slice, until `work` gives false. */
export async function inSlices<T>(
  items: readonly T[],
  pause: () => Promise<void>,
  work: (item: T, index: number) => Promise<boolean>,
): Promise<void> {
  let sliceEnd = 0;
  for (const [index, item] of items.entries()) {
    if (performance.now() >= sliceEnd) {
      await pause();
      sliceEnd = performance.now() + SLICE_MS;
    }
    if (!(await work(item, index))) return;
  }
}
