import type { Signal } from 'ratio-uncertainty/internal/formats';
import type { Analysis } from 'ratio-uncertainty/internal/signal';
import { HALF_WIDTH } from '../document/blocks.ts';
import {
  differencesFigure,
  differencesOf,
  type NamedFigure,
  signalFigure,
  spotRange,
  traceOf,
} from '../signal/index.ts';

/** Keeps a report small enough to mail, and quick to open. */
export const MOST_SPOTS_DRAWN = 300;

const MOST_CHANNELS = 4;
const MOST_DIFFERENCED = 3;
const HEIGHT = 130;

/** One spot's figures, as plain data that a worker can hand over. */
export interface SpotDrawings {
  file: string;
  ablation: number;
  figures: NamedFigure[];
}

/** The signal with its windows, and the differenced series of up to three ratios; of more, only the first. */
export function drawSpot(analysis: Analysis, signal: Signal): SpotDrawings {
  const { file, ablation, ratios, channels, windows, spikes } = analysis;
  const inRatios = ratios.flatMap(({ numerator, denominator }) => [numerator, denominator]);
  const labels = [...new Set(inRatios.length > 0 ? inRatios : channels.map(({ label }) => label))].slice(
    0,
    MOST_CHANNELS,
  );
  const buckets = HALF_WIDTH / 2;
  const size = { width: HALF_WIDTH, height: HEIGHT };
  const trace = traceOf(signal, labels, spotRange(signal, windows), buckets);
  const defined = ratios.filter(({ value }) => value !== null);
  const differenced = defined.slice(0, defined.length > MOST_DIFFERENCED ? 1 : MOST_DIFFERENCED);
  const figures = [
    { name: 'Signal', drawing: signalFigure(trace, windows, { ...size, spikes }) },
    ...differenced.map((ratio) => ({
      name: `Differenced series of ${ratio.name}`,
      drawing: differencesFigure(differencesOf(signal, analysis, ratio, buckets), size),
    })),
  ];
  return { file, ablation, figures };
}
