import { note, RatioUncertaintyError, type Warning, warning } from '../../common/errors.ts';
import { listNames } from '../../common/wording.ts';
import type { Constants } from '../../materials/co2-constants.ts';
import { CO2_STANDARDS, findCo2Standard } from '../../materials/co2-standards.ts';
import { describeBasis, type OxygenBasis, type OxygenCarrier } from '../../materials/oxygen-scales.ts';
import { valueOfQuantity } from '../../uncertainty/quantity.ts';
import { givenDeltas } from '../deltas.ts';
import type { AcceptedDeltas, Settings } from './schema.ts';

/** A replacement δ18O this close to the built-in one, in per mil, can only be on the same scale. */
const SAME_SCALE = 1;

export const hasOxygen = (accepted: AcceptedDeltas): boolean =>
  accepted.d18O !== undefined || givenDeltas(accepted).length > 0;

/** What the user gave for a standard, completed from the built-in reference materials. */
export function acceptedValues(name: string, given: AcceptedDeltas = {}): AcceptedDeltas {
  if (givenDeltas(given).length > 0) return given;
  const known = findCo2Standard(name);
  const d13C = given.d13C ?? known?.d13C;
  if (d13C === undefined) {
    throw new RatioUncertaintyError(
      'UNKNOWN_STANDARD',
      `The standard "${name}" is unknown. Give its accepted δ13C and δ18O, or use one of ` +
        `${listNames(CO2_STANDARDS.map((material) => material.name))}.`,
    );
  }
  const accepted = { ...given, d13C, ...(known && { carbonScale: given.carbonScale ?? known.carbonScale }) };
  if (known?.d18O === undefined) return accepted;
  const d18O = given.d18O ?? known.d18O;
  const isVpdb = Math.abs(valueOfQuantity(d18O) - valueOfQuantity(known.d18O)) < SAME_SCALE;
  return {
    ...accepted,
    d18O,
    ...(isVpdb && { oxygenScale: given.oxygenScale ?? 'VPDB' }),
    material: given.material ?? (given.oxygenScale === 'VPDB-CO2' ? 'gas' : 'carbonate'),
  };
}

export const basisOf = ({ oxygenScale, material }: AcceptedDeltas): OxygenBasis => ({
  scale: oxygenScale ?? null,
  material: material ?? 'gas',
});

/** The value that all the defined ones share. */
function common<Value>(values: (Value | undefined)[]): Value | undefined {
  const distinct = new Set(values.filter((value) => value !== undefined));
  return distinct.size === 1 ? [...distinct][0] : undefined;
}

interface Known {
  name: string;
  accepted: AcceptedDeltas;
}

/**
 * Gives a scale and a material to an accepted δ18O that lacks them, from its `peers`, then the settings, then the
 * constants, and warns wherever another reading was possible.
 */
export function labelOxygen(
  { name, accepted }: Known,
  peers: readonly Known[],
  settings: Settings & { constants: Constants },
  warnings: Warning[],
): AcceptedDeltas {
  if (accepted.d18O === undefined) return accepted;
  const oxygenScale =
    accepted.oxygenScale ??
    common(peers.map((peer) => peer.accepted.oxygenScale)) ??
    settings.oxygenScale ??
    settings.constants.oxygenReference ??
    undefined;
  const likely = common(peers.map((peer) => peer.accepted.material)) ?? settings.material ?? 'gas';
  const usual: OxygenCarrier =
    oxygenScale === 'VPDB' ? 'carbonate' : oxygenScale === 'VSMOW' ? likely : 'gas';
  const labelled = { ...accepted, ...(oxygenScale && { oxygenScale }), material: accepted.material ?? usual };
  const isGuessed =
    !accepted.material && oxygenScale === 'VSMOW' && [likely, settings.material].includes('carbonate');
  if (oxygenScale !== accepted.oxygenScale || isGuessed)
    warnings.push(
      warning(
        'OXYGEN_SCALE_ASSUMED',
        `The δ18O given for "${name}" is taken as that of ${describeBasis(basisOf(labelled))}. ` +
          'State its scale and material beside it: another reading changes δ18O by 10 ‰ or more.',
      ),
    );
  return labelled;
}

/** What δ17O and δ18O are reported as. Unless told otherwise, samples are taken to be like their standards. */
export function reportingBasis(
  anchors: readonly AcceptedDeltas[],
  settings: Settings & { constants: Constants },
  warnings: Warning[],
): OxygenBasis {
  const stated = anchors.filter(({ d18O }) => d18O !== undefined);
  const likeStandards = common(stated.map(({ material }) => material)) ?? 'gas';
  const material = settings.material ?? (settings.oxygenScale === 'VPDB-CO2' ? 'gas' : likeStandards);
  const standardsScale =
    material === likeStandards ? common(stated.map((one) => one.oxygenScale)) : undefined;
  const usual = material === 'carbonate' ? 'VPDB' : settings.constants.oxygenReference;
  const basis = { scale: settings.oxygenScale ?? standardsScale ?? usual, material };
  if (material === 'carbonate' && basis.scale === 'VPDB-CO2') {
    throw new RatioUncertaintyError(
      'INVALID_INPUT',
      'VPDB-CO2 is a scale for gas. Report a carbonate against VPDB or VSMOW.',
    );
  }
  if (!settings.material && material === 'carbonate') {
    warnings.push(
      note(
        'MATERIAL_ASSUMED',
        'The standards are carbonates, so the samples are taken as carbonates digested in the same way. ' +
          'For the δ18O of the CO2 itself, set the material to gas.',
      ),
    );
  } else if (!settings.material && basis.scale === 'VPDB')
    warnings.push(
      warning(
        'MATERIAL_ASSUMED',
        'δ18O is that of the CO2 gas against the calcite VPDB. It is 10 ‰ lower against VPDB-CO2, and for the ' +
          'carbonate that the gas came from. State the material.',
      ),
    );
  return basis;
}

/** What follows an accepted value in print: ` (carbonate against VPDB)`, or nothing where no scale is stated. */
export function scaleSuffix(accepted: AcceptedDeltas, key: string): string {
  const scale = key === 'd18O' ? describeBasis(basisOf(accepted)) : key === 'd13C' && accepted.carbonScale;
  return scale ? ` (${scale})` : '';
}
