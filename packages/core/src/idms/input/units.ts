import { RatioUncertaintyError } from '../../common/errors.ts';

const PREFIXES: Record<string, number | undefined> = {
  k: 3,
  '': 0,
  m: -3,
  µ: -6,
  n: -9,
  p: -12,
  f: -15,
  a: -18,
};
const UNIT = /^(?<prefix>[kmµnpfa]?)(?<base>mol|g)(?:\/(?<perPrefix>[km]?)g)?$/;

export interface AmountUnit {
  /** Spelled in one way: `µmol/g`. */
  text: string;
  base: 'mol' | 'g';
  /** False for a bare amount or mass, such as ng. */
  perMass: boolean;
  /** The power of ten that takes it to mol or g, per gram. */
  exponent: number;
}

/** Reads `µmol/g`, `umol g-1`, `mg/kg`, `%` or `ng`. `field` names where it stands, for the error. */
export function parseUnit(given: string, field: string, code = 'INVALID_UNIT'): AmountUnit {
  const text = given
    .trim()
    .replace(/^[uμ]/, 'µ')
    .replace(/[\s·.*]+([km]?g)\^?(?:[-−]1|⁻¹)$/, '/$1')
    .replace(/\s*\/\s*/, '/');
  if (text === '%' || /^g\/100 ?g$/.test(text)) return { text, base: 'g', perMass: true, exponent: -2 };
  const parts = UNIT.exec(text)?.groups as
    { prefix: string; base: AmountUnit['base']; perPrefix?: string } | undefined;
  if (!parts) throw new RatioUncertaintyError(code, `${field}: "${given}" ${refusalOf(text)}.`);
  const exponent = (PREFIXES[parts.prefix] ?? 0) - (PREFIXES[parts.perPrefix ?? ''] ?? 0);
  return { text, base: parts.base, perMass: parts.perPrefix !== undefined, exponent };
}

export function parseContentUnit(given: string, field: string, code = 'INVALID_UNIT'): AmountUnit {
  const unit = parseUnit(given, field, code);
  if (unit.perMass) return unit;
  throw new RatioUncertaintyError(
    code,
    `${field}: "${given}" is not per mass. Use a unit such as ${unit.text}/g.`,
  );
}

function refusalOf(text: string): string {
  if (/^pp[mbt]$/i.test(text))
    return 'may mean by mass or by amount. Use a unit such as mg/kg, µg/kg or µmol/g';
  if (/(\/[mµu]?[lL]|^[mµn]?M)$/.test(text)) {
    return 'is per volume, but the blends are weighed. Divide by the density, and use a unit such as mg/kg or µmol/g';
  }
  return 'is not a known unit. Use one such as mol/kg, µmol/g, mg/kg, ng/g or %';
}
