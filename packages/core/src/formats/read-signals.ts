import { RatioUncertaintyError, type Warning } from '../common/errors.ts';
import type { InputFile } from '../common/provenance.ts';
import { textBytes } from './decode.ts';
import { SignalText, toSignal } from './format.ts';
import { checkSize, LIMITS } from './limits.ts';
import { FORMATS } from './readers/index.ts';
import type { Signal } from './signal.ts';
import { excerpt } from './text/lines.ts';
import { unwrap } from './text/unwrap.ts';
import { isWorkbook, openWorkbook, sheetText } from './workbook/open.ts';
import type { Sheet } from './workbook/sheet.ts';

/**
 * Reads the samples in an instrument's export, text or workbook. The format is told from the content, never from the name.
 * Throws a RatioUncertaintyError whose message names the line and the cause.
 */
export async function readSignals({ name, bytes }: InputFile): Promise<Signal[]> {
  checkSize(bytes, LIMITS.fileBytes);
  return isWorkbook(bytes) ? readSheets(name, await openWorkbook(bytes)) : readText(name, bytes);
}

function readText(file: string, bytes: Uint8Array): Signal[] {
  const source = new SignalText(unwrap(textBytes(bytes)));
  for (const format of FORMATS) {
    const readings = format.read(source);
    if (readings) return readings.map((reading) => toSignal(file, format.name, reading));
  }
  const first = source.opening.at(0);
  if (!first) throw new RatioUncertaintyError('EMPTY_FILE', 'The file has only empty cells.');
  throw new RatioUncertaintyError(
    'UNKNOWN_FORMAT',
    `No table of sweeps was found: the file is truncated, or is not an export of signals. It needs a line of labels, such as "Time,Pb206,U238", above rows of numbers, within its first ${LIMITS.headingLines} lines. Line ${first.number} is ${excerpt(first.text)}.`,
  );
}

/** Each sheet with sweeps gives its samples. The other sheets are named in a warning, or in the error if none has any. */
function readSheets(file: string, sheets: Sheet[]): Signal[] {
  const read: { name: string; signals: Signal[] }[] = [];
  const refusals: Warning[] = [];
  for (const sheet of sheets) {
    const { name } = sheet;
    try {
      read.push({ name, signals: readText(file, sheetText(sheet)) });
    } catch (thrown) {
      if (!(thrown instanceof RatioUncertaintyError)) throw thrown;
      const message = `Sheet ${excerpt(name)}: ${thrown.message}`;
      if (thrown.code !== 'EMPTY_FILE') refusals.push({ code: thrown.code, message });
    }
  }
  if (read.length === 0) {
    const refusal = refusals.find(({ code }) => code !== 'UNKNOWN_FORMAT') ?? refusals.at(0);
    throw new RatioUncertaintyError(
      refusal?.code ?? 'EMPTY_FILE',
      refusal?.message ?? 'The workbook is empty.',
    );
  }
  for (const { code, message } of refusals) {
    const note = code === 'UNKNOWN_FORMAT' ? { note: true as const } : {};
    read[0].signals[0].warnings.push({ code: 'SHEET_SKIPPED', message, ...note });
  }
  return read.flatMap(({ name, signals }) =>
    signals.map((signal) => (read.length > 1 ? { ...signal, sample: signal.sample ?? name } : signal)),
  );
}
