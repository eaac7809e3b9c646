import type { Trace } from './trace.ts';

/** A rise and fall of the trace: the sweep of its top, and of the lowest points on either side. */
export interface Hill {
  left: number;
  top: number;
  right: number;
}

/** A hill stands at least this share of the highest one above its valleys. */
const LEAST_PROMINENCE = 0.12;
const NOISE_STEPS = 3;
/** A dip that stays above this share of the lower top is zoning, not the laser stopping. */
const SHALLOW_VALLEY = 0.55;

function zigzag(heights: Float64Array, prominence: number): Hill[] {
  const hills: Hill[] = [];
  // The trace may begin on a hill.
  let hill: Hill = { left: 0, top: 0, right: 0 };
  let falling = false;
  let risen = false;
  for (let i = 1; i < heights.length; i++) {
    const height = heights[i];
    if (falling) {
      if (height < heights[hill.right]) hill.right = i;
      if (height - heights[hill.right] <= prominence) continue;
      hills.push(hill);
      hill = { left: hill.right, top: i, right: i };
      falling = false;
      risen = true;
    } else if (height > heights[hill.top]) {
      hill.top = i;
      risen ||= height - heights[hill.left] > prominence;
    } else if (heights[hill.top] - height > prominence) {
      hill.right = i;
      falling = true;
    } else if (!risen && height < heights[hill.left]) {
      hill.left = i;
    }
  }
  if (falling) hills.push(hill);
  else if (risen) hills.push({ ...hill, right: heights.length - 1 });
  if (hills.length > 0 && hills[0].left > hills[0].top) hills[0].left = 0;
  return hills;
}

export function findHills({ heights, noise }: Trace): Hill[] {
  let highest = 0;
  for (let i = 0; i < heights.length; i++) if (heights[i] > highest) highest = heights[i];
  const merged: Hill[] = [];
  for (let hill of zigzag(
    heights,
    Math.max(LEAST_PROMINENCE * highest, Math.min(NOISE_STEPS * noise, 0.4 * highest)),
  )) {
    for (let before = merged.at(-1); before; before = merged.at(-1)) {
      const [lower, higher] = heights[before.top] < heights[hill.top] ? [before, hill] : [hill, before];
      if (heights[hill.left] < SHALLOW_VALLEY * heights[lower.top]) break;
      hill = { left: before.left, top: higher.top, right: hill.right };
      merged.pop();
    }
    merged.push(hill);
  }
  return merged;
}
