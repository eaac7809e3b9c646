import { measureFile, type SessionPlan, type SpotObserver } from 'ratio-uncertainty/internal/session';
import type { Companions, SignalInput } from 'ratio-uncertainty/internal/signal';
import { drawSpot, MOST_SPOTS_DRAWN, type SpotDrawings } from './spot-drawings.ts';

/** An observer for `measureFile` or `observedSession` that draws spots into `drawings`, until there are `most`. */
export function drawingInto(drawings: SpotDrawings[], most = MOST_SPOTS_DRAWN): SpotObserver {
  return (analysis, signal) => {
    if (drawings.length < most) drawings.push(drawSpot(analysis, signal));
  };
}

/** The drawings for a report whose signals are no longer at hand. It reads no more inputs than it needs. */
export async function drawingsFromInputs(
  plan: SessionPlan,
  inputs: Iterable<SignalInput> | AsyncIterable<SignalInput>,
  companions?: Companions,
): Promise<SpotDrawings[]> {
  const drawings: SpotDrawings[] = [];
  for await (const input of inputs) {
    await measureFile(input, plan, companions, drawingInto(drawings));
    if (drawings.length >= MOST_SPOTS_DRAWN) break;
  }
  return drawings;
}
