import { getHeapSpaceStatistics, setFlagsFromString } from 'node:v8';

/** Two halves of 16 MB, less their headers. */
const ENOUGH_BYTES = 24 * 1024 * 1024;
const LOOK_EVERY = 16;

let calls = 0;
let isHeld = false;

/**
 * Node 24 lets the heap's young generation grow far past Node 20's, and a short run spends more on touching
 * those pages than it saves on collections. Its limit cannot be set once Node runs, but its growth can be stopped.
 * Call it often while files are read.
 */
export function holdYoungGeneration(): void {
  if (isHeld || ++calls % LOOK_EVERY !== 0) return;
  const young = getHeapSpaceStatistics().find(({ space_name }) => space_name === 'new_space');
  isHeld = (young?.space_size ?? 0) >= ENOUGH_BYTES;
  if (isHeld) setFlagsFromString('--semi-space-growth-factor=1');
}
