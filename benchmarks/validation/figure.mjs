import {
  coverageLabel,
  coveragePoint,
  METHOD_TITLES,
  nominalLevel,
} from '@ratio-uncertainty/report/simulation';
import { chart, color, points, region, seriesColor, SHAPES } from '@ratio-uncertainty/report/svg';

const COMPARED = ['differencing', 'lowFrequency', 'standardError', 'poisson'];
const COMPARISON_ROW_HEIGHT = 44;

/** The coverage of the main methods, on a row for each of several studies. */
export function coverageComparisonFigure(studies, confidence) {
  const series = COMPARED.map((method, m) => ({
    label: METHOD_TITLES[method],
    style: { color: seriesColor(m), shape: SHAPES[m] },
    data: studies.map(({ name, methods }, row) =>
      coveragePoint(methods[method], row + 0.19 * (m - 1.5), `${name}, ${METHOD_TITLES[method]}`),
    ),
  }));
  return chart(
    {
      height: COMPARISON_ROW_HEIGHT * studies.length,
      title: 'Coverage by signal and method',
      description: series.flatMap(({ data }) => data.map(({ tooltip }) => tooltip)).join('; '),
      x: { label: coverageLabel(confidence), domain: [0, 102] },
      y: { categories: studies.map(({ name }) => name) },
      legend: series.map(({ label, style }) => ({ label, mark: 'point', ...style })),
    },
    (plot) => [
      studies.map(
        (_, row) =>
          row % 2 === 1 &&
          region(plot, { y: [row - 0.5, row + 0.5] }, { color: color('muted'), opacity: 0.07 }),
      ),
      nominalLevel(plot, confidence),
      series.map(({ data, style }) => points(plot, data, style)),
    ],
  );
}
