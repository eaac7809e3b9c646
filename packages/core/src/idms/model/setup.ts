import { type Failure, invalidOption, located, toFailure, type Warning } from '../../common/errors.ts';
import type { InputDigest } from '../../common/provenance.ts';
import type { Term } from '../../uncertainty/real.ts';
import { FileSource, type NamedFiles } from '../input/files.ts';
import { type IdmsSource, type Named, readIdmsInput } from '../input/read-input.ts';
import type { Experiment, UnknownFields } from '../input/schema.ts';
import { calibrate, declareReverseBlend, type ReverseBlend, type ReverseCalibration } from './calibration.ts';
import type { Scheme } from './curve.ts';
import { declareMaterials, declareSample, type Materials, type SampleIngredient } from './materials.ts';
import { Terms } from './terms.ts';

export interface UnknownBlend {
  name: string;
  label: string;
  y: Term;
  sampleMass?: Term;
  spikeMass?: Term;
  sample: SampleIngredient;
}

/** An experiment with all its inputs declared and its curve calibrated: where both evaluation and planning start. */
export interface Setup {
  /** The input's name. */
  file: string;
  inputs: InputDigest[];
  experiment: Experiment;
  scheme: Scheme;
  materials: Materials;
  Q?: Term;
  reverse: ReverseBlend[];
  /** `null` in scheme 0. */
  calibration: ReverseCalibration | null;
  unknowns: UnknownBlend[];
  warnings: Warning[];
  /** Of unknowns. Any other fault concerns them all, and is thrown. */
  failures: Failure[];
}

export async function setUp(
  source: IdmsSource,
  chosen: Scheme | undefined,
  namedFiles?: NamedFiles,
): Promise<Setup> {
  const files = new FileSource(namedFiles);
  const { experiment, digest, warnings, failures } = await readIdmsInput(source, files);
  const scheme = schemeFor(experiment.reverse.length, chosen);
  const terms = new Terms(experiment, files);
  const materials = await declareMaterials(experiment, terms);
  const Q = terms.optional('Q', experiment.Q);
  const reverse: ReverseBlend[] = [];
  for (const blend of experiment.reverse) reverse.push(await declareReverseBlend(blend, terms, materials));
  const unknowns: UnknownBlend[] = [];
  for (const blend of experiment.unknowns) {
    try {
      unknowns.push(await declareUnknown(blend, terms, materials));
    } catch (thrown) {
      failures.push(unknownFailure(digest.file, blend.label, thrown));
    }
  }
  terms.correlate();
  const calibration = scheme === 0 ? null : calibrate(scheme, reverse, materials);
  warnings.push(...terms.warnings(), ...materials.warnings, ...(calibration?.warnings ?? []));
  const inputs = [digest, ...files.digests];
  return {
    file: digest.file,
    inputs,
    experiment,
    scheme,
    materials,
    Q,
    reverse,
    calibration,
    unknowns,
    warnings,
    failures,
  };
}

export const unknownFailure = (file: string, label: string, thrown: unknown): Failure =>
  toFailure(file, located(`Blend ${label}`, thrown));

function schemeFor(reverseBlends: number, chosen: Scheme | undefined): Scheme {
  if (chosen === undefined) return Math.min(reverseBlends, 3) as Scheme;
  if (chosen <= reverseBlends) return chosen;
  throw invalidOption(`scheme: ${chosen} needs as many reverse blends, and the input has ${reverseBlends}`);
}

async function declareUnknown(
  blend: Named<UnknownFields>,
  terms: Terms,
  materials: Materials,
): Promise<UnknownBlend> {
  const { name, label, sampleRatio } = blend;
  const sample = { ...materials.sample, ...(await declareSample(terms, blend, materials.reference, name)) };
  if (sampleRatio !== undefined)
    sample.ratio = await terms.ratio('sample ratio', sampleRatio, materials.deltaStandard, name);
  return {
    name,
    label,
    sample,
    sampleMass: terms.optional('sample mass', blend.sampleMass, name),
    spikeMass: terms.optional('spike mass', blend.spikeMass, name),
    y: await terms.ratio('ratio', blend.ratio, materials.deltaStandard, name),
  };
}
