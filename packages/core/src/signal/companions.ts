import { located, RatioUncertaintyError } from '../common/errors.ts';
import { digest, type InputDigest, type InputFile } from '../common/provenance.ts';
import { findChannel, readLaserLog, readSignals } from '../formats/index.ts';
import type { LaserEvent, Signal } from '../formats/signal.ts';
import { loadModel } from './model/load.ts';
import type { CorrectionModel } from './model/model.ts';
import type { PreparedChannel, PreparedSignal } from './prepared.ts';

/** Files that serve every input of an analysis. */
export interface CompanionFiles {
  /** Supplies the blank; the `blank` window then lies in this file. */
  blankFile?: InputFile;
  /** Names the ablations of a long file, and says when they were. */
  laserLog?: InputFile;
}

export interface Companions {
  blank?: Signal;
  laserEvents?: LaserEvent[];
  inputs: InputDigest[];
  /** That of the options, once `withModel` has loaded it. */
  model?: CorrectionModel;
}

export async function withModel(
  companions: Companions | undefined,
  options: Parameters<typeof loadModel>[0],
): Promise<Companions> {
  if (companions && !companions.model && options.model === undefined) return companions;
  return { inputs: [], ...companions, model: await loadModel(options) };
}

async function readNamed<Content>(
  role: string,
  file: InputFile,
  read: (file: InputFile) => Promise<Content>,
): Promise<Content> {
  try {
    return await read(file);
  } catch (thrown) {
    throw located(`The ${role} ${file.name} cannot be used`, thrown);
  }
}

async function readOneSignal(file: InputFile): Promise<Signal> {
  const signals = await readSignals(file);
  if (signals.length === 1) return signals[0];
  throw new RatioUncertaintyError(
    'AMBIGUOUS_BLANK',
    `it holds ${signals.length} samples. Export the blank alone.`,
  );
}

/** Throws when one cannot be read, since no result would be right without it. */
export async function readCompanions({ blankFile, laserLog }: CompanionFiles): Promise<Companions> {
  return {
    blank: blankFile && (await readNamed('blank file', blankFile, readOneSignal)),
    laserEvents: laserLog && (await readNamed('laser log', laserLog, readLaserLog)),
    inputs: [blankFile, laserLog].filter((file) => file !== undefined).map(digest),
  };
}

/** The blank file's channels in the order of the signal's. One that it lacks has no values, unless it is `needed`. */
export function matchBlank(
  blank: PreparedSignal,
  signal: PreparedSignal,
  needed: ReadonlySet<number>,
): PreparedSignal {
  const labels = blank.channels.map(({ label }) => label);
  const counterpart = (channel: PreparedChannel, c: number): PreparedChannel => {
    try {
      const found = blank.channels[findChannel(labels, channel.label)];
      if (found.unit === channel.unit)
        return found.dwellSeconds ? found : { ...found, dwellSeconds: channel.dwellSeconds };
      const message = `${channel.label} is in ${found.unit} there, but in ${channel.unit} here. If they are the same, say so with \`unit\`.`;
      throw new RatioUncertaintyError('BLANK_UNIT_DIFFERS', message);
    } catch (thrown) {
      if (!(thrown instanceof RatioUncertaintyError)) throw thrown;
      if (needed.has(c)) throw located(`The blank file ${blank.file} does not fit`, thrown);
      return { ...channel, values: new Float64Array(blank.seconds.length).fill(NaN) };
    }
  };
  return { ...blank, channels: signal.channels.map(counterpart) };
}
