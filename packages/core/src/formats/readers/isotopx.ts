import { warnIf } from '../../common/errors.ts';
import type { Format } from '../format.ts';
import { checkSize, LIMITS } from '../limits.ts';
import { cellsOf, type GivenColumn, readBlock } from '../sweeps/block.ts';
import { meaningOf, statedUnit } from '../sweeps/roles.ts';
import { missingFooter, truncated, unknownFormat } from '../sweeps/truncation.ts';
import { filledWidth } from '../text/cells.ts';
import { parseAcquisitionTime } from '../text/dates.ts';
import { filledLines, type Line } from '../text/lines.ts';
import { looksLikeVolts, mixedUnits } from './mixed-units.ts';

const SECTION = /^[\s"]*#([a-z_]+)[\s"]*(?:[\t,;]|$)/i;
const CUP = /_(?:low|high|axial)/i;
const sectionOf = ({ text }: Line) => SECTION.exec(text)?.[1].toUpperCase();

/** The labels are the user's own. The list of functions tells a plain intensity; failing that, the label does. */
function kindOf(label: string, functions: string[][]): GivenColumn[1] {
  const { role } = meaningOf(label);
  const own = functions.find((cells) => cells[1] === label);
  if (own)
    return /^pci/i.test(own[0]) || /^intensity\([^()]*\)$/i.test(own.slice(2).join(''))
      ? 'channel'
      : 'computed';
  if (role === 'time' || role === 'index') return role === 'time' ? role : 'cycle';
  return role === 'intensity' ? 'channel' : 'computed';
}

/** Isotopx IsoLinx `.TIMSDP`, versions 1 and 2: sections that start with `#`, of which `#CYCLES` holds the sweeps. */
export const isotopx: Format = {
  name: 'isotopx-timsdp',
  read(source) {
    const { bytes, opening } = source;
    if (!opening.some((line) => sectionOf(line) === 'HEADER')) return null;
    checkSize(bytes, LIMITS.textTableBytes);
    const lines = [...filledLines(bytes)];
    const titles = lines.flatMap((line, i) => (sectionOf(line) ? i : []));
    const section = (name: string) => {
      const t = titles.findIndex((i) => sectionOf(lines[i]) === name);
      const end = titles.at(t + 1) ?? lines.length;
      return { own: t < 0 ? [] : lines.slice(titles[t] + 1, end), next: lines.at(end) };
    };
    const settings = [...section('HEADER').own, ...section('SAMPLELIST').own].map(cellsOf);
    const setting = (name: RegExp) => settings.find(([key]) => name.test(key))?.at(1) ?? '';
    const isEnded = titles.some((i) => sectionOf(lines[i]) === 'END');
    const lastLine = lines[lines.length - 1].number;
    const { own, next } = section('CYCLES');
    if (own.length === 0) {
      if (!/\.timsdp?$/i.test(setting(/^filename$/i))) return null;
      if (!isEnded) throw truncated(`it stops at line ${lastLine}, before #CYCLES`);
      throw unknownFormat('It is an Isotopx file without #CYCLES. Use the .TIMSDP file of the analysis.');
    }

    const labels = cellsOf(own[0]);
    const functions = section('FUNCTIONS').own.map(cellsOf);
    const columns = labels
      .slice(0, filledWidth(labels))
      .map((label): GivenColumn => [label, kindOf(label, functions)]);
    const sweeps = readBlock(bytes, { title: own[0], first: own.at(1), next }, columns);
    const { channels, warnings } = sweeps;
    const units = setting(/^processingunits$/i);
    const unit = /^v/i.test(units) ? 'volts' : statedUnit(units);
    // A counter's empty mass also has small values, so the formula must name a Faraday cup.
    const isCup = (label: string) => functions.some((cells) => cells[1] === label && CUP.test(cells.join()));
    const faraday = channels.filter(
      ({ label, values }) => unit !== 'volts' && isCup(label) && looksLikeVolts(values),
    );
    for (const channel of channels) channel.unit = faraday.includes(channel) ? 'volts' : (unit ?? 'unknown');
    const raw =
      'The file says that it is not corrected for dead time. Give `deadTimeSeconds` for an ion counter.';
    warnings.push(
      ...mixedUnits(channels, 'the size of their values'),
      ...warnIf(/^no$/i.test(setting(/^dtcorrected$/i)), 'DEAD_TIME_UNCORRECTED', raw),
      ...(isEnded ? [] : [missingFooter('#END', lastLine)]),
    );
    const start = setting(/^analysisstart$/i);
    const acquired = start ? parseAcquisitionTime(start) : null;
    return [
      {
        ...sweeps,
        sample: setting(/^sampleid$/i),
        acquired,
        unitInferred: faraday.length > 0,
        isSteady: true,
      },
    ];
  },
};
