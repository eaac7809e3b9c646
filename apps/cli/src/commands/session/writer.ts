import type { BatchWriter, Write } from '@ratio-uncertainty/batch/run';
import { MOST_SPOTS_DRAWN, type SpotDrawings } from '@ratio-uncertainty/report/session';
import {
  combineSpots,
  type MeasuredFile,
  type SessionPlan,
  sessionResult,
  type Spot,
} from 'ratio-uncertainty/internal/session';
import { reportFailures } from '../../frame/index.ts';
import { printWarnings } from '../../frame/results.ts';
import { type Extras, writeExtras } from './extras.ts';
import { FORMS, type SessionFormat, type SpooledSpot } from './forms.ts';
import type { Part } from './job.ts';
import { Spool } from './spool.ts';

const BYTES_A_WRITE = 1 << 18;
/** Beyond this many spots, only the formats that hold every material's mean compute those of the unknowns. */
const MOST_SPOTS_AVERAGED = 10_000;

export interface WriterFlags extends Extras {
  format: SessionFormat;
  material?: string;
  details?: boolean;
}

/** Gathers the output into large writes. Nothing is written before the first `flush`, unless there is much. */
class Buffered {
  target: Write | undefined;
  private readonly room = Buffer.allocUnsafeSlow(BYTES_A_WRITE);
  private used = 0;

  readonly write: Write = (content) => {
    const most = typeof content === 'string' ? 3 * content.length : content.length;
    if (this.used + most > BYTES_A_WRITE) this.flush();
    if (most > BYTES_A_WRITE) this.target?.(content);
    else if (typeof content === 'string') this.used += this.room.write(content, this.used);
    else {
      this.room.set(content, this.used);
      this.used += most;
    }
  };

  flush(): void {
    this.target?.(this.room.subarray(0, this.used));
    this.used = 0;
  }
}

/** Spools the measured spots, then calibrates and writes them in order of time. It keeps only what the outputs need. */
export function sessionWriter(plan: SessionPlan, flags: WriterFlags) {
  const output = new Buffered();
  const form = FORMS[flags.format](output.write, plan, flags);
  const keepsSpots = form.needs === 'spots' || (flags.report ?? flags.figures ?? flags.tables) !== undefined;
  const keepsFiles = keepsSpots || form.needs === 'files' || flags.saveRecipe !== undefined;
  const spool = new Spool<SpooledSpot>();
  const files: Omit<MeasuredFile, 'spots'>[] = [];
  const drawings: SpotDrawings[] = [];
  const writer: BatchWriter<Part> = {
    add(part) {
      spool.add(part);
      for (const file of part.files) {
        reportFailures(file.failures);
        if (keepsFiles || file.failures.length > 0) files.push(file);
      }
      drawings.push(...part.drawings.slice(0, MOST_SPOTS_DRAWN - drawings.length));
    },
    async end(write) {
      output.target = write;
      const spots: Spot[] = [];
      const onSpot = (spot: Spot, measured: SpooledSpot) => {
        form.spot?.(spot, measured);
        if (keepsSpots) spots.push(spot);
      };
      const summary = combineSpots(spool, plan, {
        onSpot,
        averageUnknowns: keepsFiles || spool.length <= MOST_SPOTS_AVERAGED,
      });
      spool.close();
      const result = sessionResult(summary, spots, files, plan);
      await form.end(result);
      output.flush();
      await writeExtras(flags, result, drawings);
      if (flags.format !== 'table' && flags.format !== 'json') printWarnings(result.warnings);
    },
  };
  return {
    writer,
    keepsInputs: keepsFiles || flags.format === 'jsonl',
    keepsMessages: keepsFiles || flags.format !== 'csv',
  };
}
