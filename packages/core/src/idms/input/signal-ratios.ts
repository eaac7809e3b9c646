import { INVALID_OPTION, RatioUncertaintyError, type Warning } from '../../common/errors.ts';
import type { InputFile } from '../../common/provenance.ts';
import { analyze } from '../../signal/analyze.ts';
import type { AnalyzeOptions } from '../../signal/options.ts';
import type { Analysis } from '../../signal/result.ts';
import type { Correlations, Quantity } from '../../uncertainty/quantity.ts';
import type { FileSource } from './files.ts';
import { INVALID_INPUT, missing } from './messages.ts';
import type { SignalFields } from './schema.ts';

/** The inputs that come from the same sweeps, each with its place among the ratios of `analysis`. */
interface SharedSweeps {
  places: Map<string, number>;
  analysis: Analysis;
}

/** Takes ratios from signal files, and keeps what is needed to correlate those from the same sweeps. */
export class SignalRatios {
  readonly #measurements = new Map<string, SharedSweeps>();
  readonly #files: FileSource;

  constructor(files: FileSource) {
    this.#files = files;
  }

  /** `name` is that of the input which the ratio becomes. */
  async measure(name: string, fileName: string, { ratio, ...settings }: SignalFields): Promise<Quantity> {
    const file = await this.#files.open(fileName);
    if (ratio === undefined) {
      throw missing(
        `Say which channels of ${fileName} to use: add ratio, such as Pb208/Pb206, beside the file or under signals.`,
      );
    }
    const key = JSON.stringify([fileName, Object.entries(settings).sort()]);
    const earlier = this.#measurements.get(key);
    const ratios = [...new Set([...(earlier?.analysis.ratios.map((result) => result.name) ?? []), ratio])];
    const { blankFile, ...options } = settings;
    const blank = blankFile === undefined ? undefined : await this.#files.open(blankFile);
    const analysis = await analyzeOne(file, blank, { ...options, ratios });
    const { value, standardUncertainty, degreesOfFreedom } = analysis.ratios[ratios.indexOf(ratio)];
    if (value === null || standardUncertainty === null || value < 0) {
      const reasons = analysis.warnings
        .filter((warning) => !warning.note)
        .map(({ message }) => ` ${message}`);
      throw new RatioUncertaintyError(
        'UNDEFINED_RATIO',
        `${fileName} gives no usable ${ratio}.${reasons.join('')}`,
      );
    }
    const places = (earlier?.places ?? new Map<string, number>()).set(name, ratios.indexOf(ratio));
    this.#measurements.set(key, { places, analysis });
    return { value, standardUncertainty, degreesOfFreedom };
  }

  correlations(): Correlations {
    return [...this.#measurements.values()].map(({ places, analysis }) => {
      const indices = [...places.values()];
      const matrix = indices.map((i) =>
        indices.map((j) => (i === j ? 1 : (analysis.correlation[i][j] ?? 0))),
      );
      return { between: [...places.keys()], matrix };
    });
  }

  warnings(): Warning[] {
    return [...this.#measurements.values()].flatMap(({ analysis }) =>
      analysis.warnings.map((warning) => ({ ...warning, message: `${analysis.file}: ${warning.message}` })),
    );
  }
}

async function analyzeOne(
  file: InputFile,
  blankFile: InputFile | undefined,
  { ablation, ...options }: AnalyzeOptions & Pick<SignalFields, 'ablation'>,
): Promise<Analysis> {
  const { analyses, failures } = await analyze(file, options, { blankFile }).catch((thrown: unknown) => {
    // These options came from the input, not from the caller.
    const isOption = thrown instanceof RatioUncertaintyError && thrown.code === INVALID_OPTION;
    throw isOption ? new RatioUncertaintyError(INVALID_INPUT, thrown.message) : thrown;
  });
  const isSingle = analyses.length === 1 && failures.length === 0;
  const chosen = analyses.find((analysis) =>
    ablation === undefined ? isSingle : analysis.ablation === ablation,
  );
  if (chosen) return chosen;
  if (analyses.length === 0) {
    const { code, message } = failures[0];
    throw new RatioUncertaintyError(code, message.includes(file.name) ? message : `${file.name}: ${message}`);
  }
  const numbers = analyses.map(({ ablation, sample }) =>
    sample === null ? ablation : `${ablation} (${sample})`,
  );
  throw missing(
    `Choose one of the analyses in ${file.name} with ablation, or give a signal window. It holds ${numbers.join(', ')}.`,
  );
}
