import { startsWith } from './decode.ts';

import type { Sheet } from './workbook/sheets.ts';

export function isWorkbook(bytes: Uint8Array): boolean {
  return startsWith(bytes, 'PK\x03\x04');
}

/** Loads the workbook libraries only when a workbook is met. */
export async function openWorkbook(bytes: Uint8Array): Promise<Sheet[]> {
  const { readSheets } = await import('./workbook/sheets.ts');
  return readSheets(bytes);
}
