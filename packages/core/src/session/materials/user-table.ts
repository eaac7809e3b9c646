import * as z from 'zod/mini';
import { readDocument } from '../../common/document.ts';
import { INVALID_OPTION, RatioUncertaintyError } from '../../common/errors.ts';
import type { InputFile } from '../../common/provenance.ts';
import { validate } from '../../common/validate.ts';
import { readTable } from '../../formats/index.ts';
import { AcceptedValues } from './accepted-values.ts';
import { loadElements } from './elements.ts';
import { referenceMaterialSchema, versionSchema, type ReferenceMaterial } from './reference-material.ts';
import { materialsFromRows } from './table-rows.ts';

const documentSchema = z.strictObject({
  schemaVersion: versionSchema,
  materials: z.array(referenceMaterialSchema).check(z.minLength(1, 'the table has none')),
});

async function contentOf(file: InputFile): Promise<unknown> {
  if (!/\.(json|ya?ml)$/i.test(file.name)) return { materials: materialsFromRows(await readTable(file)) };
  const document = await readDocument(file);
  return Array.isArray(document) ? { materials: document } : document;
}

/** Reads a user's accepted values, for the option `referenceMaterials`: JSON or YAML by its name, or else CSV or .xlsx. */
export async function readReferenceTable(file: InputFile): Promise<ReferenceMaterial[]> {
  const elements = await loadElements();
  try {
    const { materials } = validate(documentSchema, await contentOf(file));
    return materials.map((material) => new AcceptedValues(material, elements).material);
  } catch (thrown) {
    throw new RatioUncertaintyError(
      INVALID_OPTION,
      `The reference table ${file.name} cannot be used: ${(thrown as Error).message}`,
    );
  }
}
