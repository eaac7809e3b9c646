import { type IdmsPlanResult, SCHEME_NAMES, type SchemePlan } from 'ratio-uncertainty/internal/idms';
import * as svg from '../svg/index.ts';

/** The uncertainty of each scheme against the blend, with a point at its best. */
export function schemeComparisonFigure(
  { schemes, present }: IdmsPlanResult,
  { width }: svg.FigureOptions = {},
): svg.Markup {
  const pointOf = (blend: SchemePlan['profile'][number]) => ({
    x: blend.massRatio,
    y: 100 * blend.relativeUncertainty,
  });
  const all = schemes.flatMap((plan) => [plan, ...plan.profile].map(pointOf));
  return svg.chart(
    {
      width,
      title: 'Uncertainty of the schemes against the blend',
      description:
        'The relative standard uncertainty of the result against the mass ratio, for zero to three reverse steps.',
      x: {
        label: 'Mass ratio of sample to spike',
        log: true,
        domain: svg.extent([...all.map(({ x }) => x), present?.massRatio], { log: true, padding: 0.01 }),
      },
      y: {
        label: 'Relative uncertainty (1s), %',
        log: true,
        domain: svg.extent(
          all.map(({ y }) => y),
          { log: true },
        ),
      },
      legend: [
        ...schemes.map(({ scheme }) => ({
          label: SCHEME_NAMES[scheme],
          color: svg.seriesColor(scheme),
          mark: 'line' as const,
        })),
        ...(present ? [{ label: 'present blend', color: svg.color('muted'), mark: 'line' as const }] : []),
      ],
    },
    (plot) => [
      present && svg.rule(plot, { x: present.massRatio }),
      schemes.map((plan) => {
        const style = { color: svg.seriesColor(plan.scheme) };
        return [svg.line(plot, plan.profile.map(pointOf), style), svg.points(plot, [pointOf(plan)], style)];
      }),
    ],
  );
}
