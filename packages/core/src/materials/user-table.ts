import * as z from 'zod/mini';
import { INVALID_OPTION, located, type Warning } from '../common/errors.ts';
import type { InputFile } from '../common/provenance.ts';
import { versionSchema } from '../common/schemas.ts';
import { validate } from '../common/validate.ts';
import { isDocument, readDocument } from '../formats/document.ts';
import { readTable } from '../formats/tables/read-table.ts';
import { AcceptedValues } from './accepted-values.ts';
import { type Elements, loadElements } from './elements.ts';
import { type ReferenceMaterial, referenceMaterialSchema } from './reference-material.ts';
import { materialsOf, referenceTableSpec } from './table-rows.ts';

const documentSchema = z.strictObject({
  schemaVersion: versionSchema,
  materials: z.array(referenceMaterialSchema).check(z.minLength(1, 'the table has none')),
});

async function contentOf(file: InputFile, elements: Elements, warnings: Warning[]): Promise<unknown> {
  const document = isDocument(file, /^materials:/m)
    ? await readDocument(file, z.union([documentSchema, documentSchema.shape.materials]))
    : await readTable(file, referenceTableSpec(elements), warnings, (table) =>
        materialsOf(table, elements, warnings),
      );
  return Array.isArray(document) ? { materials: document } : document;
}

/**
 * Reads a user's accepted values, for the option `referenceMaterials`, from JSON, YAML, CSV or a workbook. What had to be
 * assumed travels with the materials, into the result of every session and recipe that has them.
 */
export async function readReferenceTable(file: InputFile): Promise<ReferenceMaterial[]> {
  const elements = await loadElements();
  const warnings: Warning[] = [];
  try {
    const { materials } = validate(documentSchema, await contentOf(file, elements, warnings));
    return materials.map((material) => ({
      ...new AcceptedValues(material, elements).material,
      ...(warnings.length > 0 && { warnings }),
    }));
  } catch (thrown) {
    throw located(`The reference table ${file.name} cannot be used`, thrown, INVALID_OPTION);
  }
}
