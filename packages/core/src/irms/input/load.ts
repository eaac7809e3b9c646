import { type Failure, RatioUncertaintyError, type Warning } from '../../common/errors.ts';
import { type InputFile, isInputFile } from '../../common/provenance.ts';
import { validate } from '../../common/validate.ts';
import { listNames } from '../../common/wording.ts';
import { isDocument, readDocument } from '../../formats/document.ts';
import { standardKey } from '../../materials/co2-standards.ts';
import { type CheckedOptions, type IrmsInput, irmsInputSchema } from './schema.ts';
import { readLabTable } from './table.ts';

export async function readIrmsInput(
  input: IrmsInput | InputFile,
  warnings: Warning[],
  failures: Failure[],
): Promise<IrmsInput> {
  if (isInputFile(input) && !isDocument(input, /^samples: *(\[|#|\r?$)/m))
    return readLabTable(input, warnings, failures);
  return validate(
    irmsInputSchema,
    isInputFile(input) ? await readDocument(input, irmsInputSchema) : input,
    'INVALID_INPUT',
  );
}

export function applyOptions(document: IrmsInput, options: CheckedOptions): IrmsInput {
  const stated = Object.entries<unknown>(options).filter(([, value]) => value !== undefined);
  return {
    ...document,
    ...Object.fromEntries(stated),
    ...assignStandards(document, options.standards ?? []),
  };
}

/**
 * A standard named with values is added, or has its values replaced. Naming any without values makes the list
 * complete: the other standards become samples, and so serve as checks.
 */
function assignStandards(
  { standards = [], samples }: IrmsInput,
  named: NonNullable<CheckedOptions['standards']>,
): Required<Pick<IrmsInput, 'standards' | 'samples'>> {
  const materials: typeof standards = [...standards, ...samples];
  const choices = new Map(
    named.map(({ name, accepted }) => {
      const material =
        materials.find((one) => one.name === name) ??
        materials.find((one) => standardKey(one.name) === standardKey(name));
      if (material) return [material, { ...material, accepted: accepted ?? material.accepted }];
      throw new RatioUncertaintyError(
        'UNKNOWN_STANDARD',
        `The standard "${name}" is unknown: the input has no measurement of that name. ` +
          `It has ${listNames(materials.map((one) => one.name))}.`,
      );
    }),
  );
  const kept = named.every(({ accepted }) => accepted) ? standards : [];
  const chosen = new Set([...kept, ...choices.keys()]);
  return {
    standards: [...chosen].map((material) => choices.get(material) ?? material),
    samples: materials.filter((material) => !chosen.has(material)),
  };
}
