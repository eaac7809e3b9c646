// Turns a replicate's record into the values and intervals that `analyze` would give, and holds them to the truth.
import { RECORD, STEP } from '@ratio-uncertainty/kernel/study';
import {
  bealeRatio,
  fiellerInterval,
  WEAK_DENOMINATOR,
  type TwoMeans,
} from '../../signal/estimators/two-means.ts';
import { coverageFactor } from '../../statistics/coverage-factor.ts';
import { effectiveDegreesOfFreedom } from '../../statistics/welch-satterthwaite.ts';
import type { MethodName } from './result.ts';
import { addInterval, addValue, type QuantityTally } from './tally.ts';

/** What the replicates of a study share. Records are in counts, so every value here is too. */
export interface Design {
  sweeps: number;
  blankSweeps: number;
  blockSweeps: number;
  confidence: number;
  /** The method of the ratio of means' and of Beale's own intervals. */
  chosen: MethodName;
  /** Of each method that applies, the degrees of freedom of the signal's part. */
  degrees: Partial<Record<MethodName, number>>;
}

/** Judges the replicate whose record starts at `at`. */
export type Judge = (records: Float64Array, at: number) => void;

/** Tells whether Student's interval covers. Most errors are plainly inside or outside, and need no factor of their own. */
class Student {
  private readonly leastSquare: number;
  private readonly mostSquare: number;
  private readonly degrees: [signal: number, blank: number];
  private readonly confidence: number;

  constructor(confidence: number, signalDegrees: number, blankDegrees = Infinity) {
    this.confidence = confidence;
    this.degrees = [signalDegrees, blankDegrees];
    const most = signalDegrees + (blankDegrees === Infinity ? 0 : blankDegrees);
    this.leastSquare = coverageFactor(confidence, most) ** 2;
    this.mostSquare = coverageFactor(confidence, Math.min(signalDegrees, blankDegrees)) ** 2;
  }

  factor(signalVariance: number, blankVariance: number): number {
    return coverageFactor(
      this.confidence,
      effectiveDegreesOfFreedom([signalVariance, blankVariance], this.degrees),
    );
  }

  covers(error: number, signalVariance: number, blankVariance: number): boolean {
    const square = error * error;
    const variance = signalVariance + blankVariance;
    if (square > this.mostSquare * variance) return false;
    return (
      square <= this.leastSquare * variance ||
      square <= this.factor(signalVariance, blankVariance) ** 2 * variance
    );
  }
}

function methodsOf({ degrees, blankSweeps, confidence, chosen }: Design, { intervals }: QuantityTally) {
  return (Object.entries(degrees) as [MethodName, number][]).map(([name, signalDegrees]) => ({
    /** Of its covariances in the record; the Poisson method has none there. */
    place: name === 'poisson' ? -1 : RECORD[name],
    isChosen: name === chosen,
    student: new Student(
      confidence,
      signalDegrees,
      name === 'poisson' || blankSweeps === 0 ? Infinity : blankSweeps - 1,
    ),
    tally: intervals[name],
  }));
}

/** For the channel that is the numerator (`side` 0) or the denominator (`side` 1) of the records. */
export function channelJudge(design: Design, tally: QuantityTally, truth: number, side: number): Judge {
  const methods = methodsOf(design, tally);
  const { sweeps, blankSweeps } = design;
  return (records, at) => {
    const gross = records[at + RECORD.signalMean + side * STEP];
    const blank = records[at + RECORD.blankMean + side * STEP];
    if (Number.isNaN(gross - blank)) return;
    addValue(tally.values.ratioOfMeans, gross - blank);
    const own = at + 2 * side * STEP;
    for (const { place, student, tally } of methods) {
      const ofSignal = place < 0 ? gross / sweeps : Math.max(0, records[own + place]);
      const ofBlank = place < 0 ? blank / (blankSweeps || 1) : Math.max(0, records[own + RECORD.blank]);
      addInterval(tally, ofSignal + ofBlank, student.covers(gross - blank - truth, ofSignal, ofBlank));
    }
  };
}

/** Reads one window's part of the covariance matrix, by the method whose figures stand at `place`. */
function readPart(part: TwoMeans, records: Float64Array, at: number, place: number, sweeps: number): void {
  part.xx = place < 0 ? part.x / sweeps : records[at + place];
  part.xy = place < 0 ? 0 : records[at + place + STEP];
  part.yy = place < 0 ? part.y / sweeps : records[at + place + 2 * STEP];
}

/** u² of the ratio R, (C_xx - 2R C_xy + R² C_yy) / Y², from one part of C. */
const ratioVariance = ({ xx, xy, yy }: TwoMeans, ratio: number, weight: number): number =>
  Math.max(0, xx - ratio * (2 * xy - ratio * yy)) * weight;

export function ratioJudge(design: Design, tally: QuantityTally, truth: number): Judge {
  const methods = methodsOf(design, tally);
  const { values, intervals } = tally;
  const [signal, blank, net] = [0, 1, 2].map((): TwoMeans => ({ x: NaN, y: NaN, xx: NaN, xy: NaN, yy: NaN }));
  return (records, at) => {
    signal.x = records[at + RECORD.signalMean];
    signal.y = records[at + RECORD.signalMean + STEP];
    blank.x = records[at + RECORD.blankMean];
    blank.y = records[at + RECORD.blankMean + STEP];
    net.x = signal.x - blank.x;
    net.y = signal.y - blank.y;
    const ratio = net.x / net.y;
    if (!Number.isFinite(ratio) || Math.abs(net.y) <= 8 * Number.EPSILON * blank.y) return;
    addValue(values.ratioOfMeans, ratio);
    const weight = 1 / (net.y * net.y);
    for (const { place, isChosen, student, tally } of methods) {
      readPart(signal, records, at, place, design.sweeps);
      readPart(blank, records, at, place < 0 ? place : RECORD.blank, design.blankSweeps || 1);
      net.xx = signal.xx + blank.xx;
      net.xy = signal.xy + blank.xy;
      net.yy = signal.yy + blank.yy;
      const ofSignal = ratioVariance(signal, ratio, weight);
      const ofBlank = ratioVariance(blank, ratio, weight);
      if (net.yy * weight > WEAK_DENOMINATOR ** 2) {
        const [low, high] = fiellerInterval(net, student.factor(ofSignal, ofBlank));
        tally.unbounded += Number(low === null);
        addInterval(tally, ofSignal + ofBlank, low === null || (low <= truth && truth <= high));
      } else {
        addInterval(tally, ofSignal + ofBlank, student.covers(ratio - truth, ofSignal, ofBlank));
      }
      if (!isChosen) continue;
      const beale = bealeRatio(net);
      addValue(values.beale, beale);
      addInterval(intervals.beale, ofSignal + ofBlank, student.covers(beale - truth, ofSignal, ofBlank));
    }
  };
}

/** For the mean of the sweep ratios, and their least-squares line at the window's first sweep. */
export function sweepRatioJudge(design: Design, { values, intervals }: QuantityTally, truth: number): Judge {
  const count = Math.floor(design.sweeps / design.blockSweeps);
  const [ofMean, ofLine] = [1, 2].map((lost) =>
    count > lost ? new Student(design.confidence, count - lost) : null,
  );
  // Time is in blocks: that of the middle from the first sweep, and the sum of squares about the middle.
  const middle = (count - 1 / design.blockSweeps) / 2;
  const timeSquares = (count * (count * count - 1)) / 12;
  return (records, at) => {
    const mean = records[at + RECORD.sweepRatios];
    if (!ofMean || !Number.isFinite(mean)) return;
    const squares = Math.max(0, records[at + RECORD.sweepRatios + STEP]);
    const meanVariance = squares / (count * (count - 1));
    addValue(values.meanOfRatios, mean);
    addInterval(intervals.meanOfRatios, meanVariance, ofMean.covers(mean - truth, meanVariance, 0));
    if (!ofLine) return;
    const slope = records[at + RECORD.sweepRatios + 2 * STEP] / timeSquares;
    const intercept = mean - slope * middle;
    const residual = Math.max(0, squares - slope * slope * timeSquares) / (count - 2);
    const lineVariance = residual * (1 / count + (middle * middle) / timeSquares);
    addValue(values.intercept, intercept);
    addInterval(intervals.intercept, lineVariance, ofLine.covers(intercept - truth, lineVariance, 0));
  };
}
