import { builtInMaterials } from './built-in.ts';
import { knownNames, nameKey, type KnownNames } from './names.ts';
import type { ReferenceMaterial } from './reference-material.ts';

export interface CatalogueEntry extends ReferenceMaterial {
  /** Supplies the values that this entry leaves out: a built-in or earlier entry of the same name. */
  earlier?: CatalogueEntry;
}

export interface Catalogue {
  materials: CatalogueEntry[];
  names: KnownNames;
}

/** The built-in materials, with the user's added or laid over them. */
export function catalogueOf(own: readonly ReferenceMaterial[], aliases: Record<string, string>): Catalogue {
  const materials: CatalogueEntry[] = builtInMaterials();
  for (const material of own) {
    const source = `The user's table (${material.source ?? 'no source named'}).`;
    const key = nameKey(material.name);
    const at = materials.findIndex((other) =>
      [other.name, ...(other.aliases ?? [])].some((name) => nameKey(name) === key),
    );
    if (at < 0) {
      materials.push({ ...material, source });
      continue;
    }
    const earlier = materials[at];
    materials[at] = {
      synthetic: earlier.synthetic,
      ...material,
      name: earlier.name,
      aliases: [...(earlier.aliases ?? []), ...(material.aliases ?? [])],
      source: `${source} Values that it leaves out: ${earlier.source ?? ''}`,
      earlier,
    };
  }
  return { materials, names: knownNames(materials, aliases) };
}
