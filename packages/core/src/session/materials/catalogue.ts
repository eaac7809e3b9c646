import { builtInMaterials } from './built-in.ts';
import { identify, knownNames, type KnownNames } from './names.ts';
import type { ReferenceMaterial } from './reference-material.ts';

export interface Entry extends ReferenceMaterial {
  /** Supplies the values that the user's entry of the same name leaves out. */
  builtIn?: ReferenceMaterial;
}

export interface Catalogue {
  materials: Entry[];
  names: KnownNames;
}

/** The built-in materials, with the user's added or laid over them. */
export function catalogueOf(own: readonly ReferenceMaterial[], aliases: Record<string, string>): Catalogue {
  const materials: Entry[] = builtInMaterials();
  const builtInNames = knownNames(materials, {});
  for (const material of own) {
    const source = `The user's table (${material.source ?? 'no source named'}).`;
    const { known, name } = identify(material.name, builtInNames);
    // "91500 b" is a material of its own, though a sample of that name would otherwise be read as 91500.
    const at = materials.findIndex((other) => other.name === known && name === material.name.trim());
    if (at < 0) {
      materials.push({ ...material, source });
      continue;
    }
    const builtIn = materials[at];
    materials[at] = {
      ...{ synthetic: builtIn.synthetic, ...material, name: builtIn.name, builtIn },
      aliases: [...(builtIn.aliases ?? []), ...(material.aliases ?? [])],
      source: `${source} Values that it leaves out: ${builtIn.source ?? ''}`,
    };
  }
  return { materials, names: knownNames(materials, aliases) };
}
