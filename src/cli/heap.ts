/** Settings of V8's garbage collector. Set one only after the precompiled bundles are loaded, which it would spoil. */
import { setFlagsFromString } from "node:v8";

/** In the server every edit turns all types into garbage, and V8 would let the heap grow fourfold before collecting. */
export function keepHeapSmall(): void {
  setFlagsFromString("--heap-growing-percent=35");
}

/** A check keeps nearly all that it makes, and nobody waits for it between collections. */
export function tuneHeapForBatch(): void {
  setFlagsFromString("--no-incremental-marking");
  if (process.versions.v8.startsWith("11.")) setFlagsFromString("--semi-space-growth-factor=16");
}
