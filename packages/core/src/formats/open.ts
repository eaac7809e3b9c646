import { startsWith } from './decode.ts';
import { mebibytes, tooLarge } from './limits.ts';
import type { Sheet } from './workbook/sheets.ts';

export function checkSize(bytes: Uint8Array, limit: number): void {
  if (bytes.length <= limit) return;
  throw tooLarge(`The file has ${mebibytes(bytes.length)}, and the limit is ${mebibytes(limit)}.`);
}

export function isWorkbook(bytes: Uint8Array): boolean {
  return startsWith(bytes, 'PK\x03\x04');
}

/** Loads the workbook libraries only when a workbook is met. */
export async function openWorkbook(bytes: Uint8Array): Promise<Sheet[]> {
  const { readSheets } = await import('./workbook/sheets.ts');
  return readSheets(bytes);
}
