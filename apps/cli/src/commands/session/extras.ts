import { join } from 'node:path';
import { checkWritable, createFolder } from '@ratio-uncertainty/batch/output';
import { plainRows } from '@ratio-uncertainty/report/document';
import { writePage } from '@ratio-uncertainty/report/html';
import {
  figureFileName,
  sessionFigures,
  sessionReport,
  sessionSheets,
  type SpotDrawings,
} from '@ratio-uncertainty/report/session';
import { svgFile } from '@ratio-uncertainty/report/svg';
import { writeWorkbook } from '@ratio-uncertainty/report/workbook';
import { csvTable } from 'ratio-uncertainty/internal/common';
import { documentText } from 'ratio-uncertainty/internal/formats';
import type { SessionResult } from 'ratio-uncertainty/internal/session';
import { writeOutput } from '../../frame/index.ts';

/** What is written besides the result itself. */
export interface Extras {
  report?: string;
  figures?: string;
  tables?: string;
  saveRecipe?: string;
}

export const isWorkbookName = (path?: string): boolean => /\.xlsx$/i.test(path ?? '');

/** Fails before the work, not after it. */
export function checkExtras({ report, figures, tables, saveRecipe }: Extras): void {
  const [workbook, tablesFolder] = isWorkbookName(tables) ? [tables] : [undefined, tables];
  for (const file of [report, saveRecipe, workbook]) if (file !== undefined) checkWritable(file);
  for (const folder of [figures, tablesFolder]) if (folder !== undefined) createFolder(folder);
}

async function writeTables(path: string, result: SessionResult): Promise<void> {
  const sheets = sessionSheets(result);
  if (isWorkbookName(path)) {
    writeOutput(path, await writeWorkbook(sheets));
    return;
  }
  for (const sheet of sheets)
    writeOutput(
      join(path, `${sheet.caption.toLowerCase().replaceAll(' ', '-')}.csv`),
      csvTable(plainRows(sheet)),
    );
}

/** The numbers keep apart the figures whose names are the same once they are fit for a path. */
function writeFigures(folder: string, result: SessionResult, drawings: readonly SpotDrawings[]): void {
  const ofSpots = drawings.flatMap(({ file, ablation, figures }) => {
    const spot = result.spots.find((own) => own.file === file && own.ablation === ablation);
    return figures.map(({ name, drawing }) => ({ name: `spot ${spot?.sample ?? ''} ${name}`, drawing }));
  });
  [...Object.values(sessionFigures(result)).flat(), ...ofSpots].forEach(({ name, drawing }, place) => {
    writeOutput(
      join(folder, figureFileName(`${String(place + 1).padStart(3, '0')} ${name}`)),
      svgFile(drawing),
    );
  });
}

export async function writeExtras(
  { report, figures, tables, saveRecipe }: Extras,
  result: SessionResult,
  drawings: readonly SpotDrawings[],
): Promise<void> {
  if (saveRecipe !== undefined) writeOutput(saveRecipe, await documentText(result.recipe, saveRecipe));
  if (report !== undefined) writeOutput(report, writePage(sessionReport(result, drawings)));
  if (tables !== undefined) await writeTables(tables, result);
  if (figures !== undefined) writeFigures(figures, result, drawings);
}
