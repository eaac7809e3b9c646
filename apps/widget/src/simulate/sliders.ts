import { html, type TemplateResult } from 'lit';
import { formatNumber, formatPercent } from 'ratio-uncertainty/internal/common';
import type { Scenario } from 'ratio-uncertainty/internal/simulation';
import type { Binding } from '../calculator/binding.ts';

/** A slider's position is a number of its own, so that a rate can move in decades. */
interface Slider {
  label: string;
  min: number;
  max: number;
  step: number;
  position(scenario: Scenario): number;
  text(scenario: Scenario): string;
  move(scenario: Scenario, position: number): Scenario;
}

type Channel = Scenario['channels'][number];

const strongest = ({ channels }: Scenario) => channels.reduce((a, b) => (b.cps > a.cps ? b : a));

const tidy = (value: number) => Number(value.toFixed(9));

const withChannels = (scenario: Scenario, changes: (channel: Channel) => Partial<Channel>): Scenario => ({
  ...scenario,
  channels: scenario.channels.map((channel) => ({ ...channel, ...changes(channel) })),
});

/** How much more slowly another channel decays than the strongest. */
function fractionation(scenario: Scenario): number {
  const main = strongest(scenario);
  return tidy(
    main.decayPerSecond - (scenario.channels.find((channel) => channel !== main) ?? main).decayPerSecond,
  );
}

const SLIDERS: Slider[] = [
  {
    label: 'Count rate',
    min: 2,
    max: 7,
    step: 0.05,
    position: (scenario) => Math.log10(strongest(scenario).cps || 1),
    text: (scenario) => `${formatNumber(strongest(scenario).cps, 3)} cps of ${strongest(scenario).label}`,
    move(scenario, position) {
      const factor = Number((10 ** position).toPrecision(2)) / (strongest(scenario).cps || 1);
      return withChannels(scenario, ({ cps }) => ({ cps: tidy(cps * factor) }));
    },
  },
  {
    label: 'Decay',
    min: 0,
    max: 0.1,
    step: 0.002,
    position: (scenario) => strongest(scenario).decayPerSecond,
    text: (scenario) => `${formatPercent(strongest(scenario).decayPerSecond, 3)} a second`,
    move(scenario, position) {
      const change = position - strongest(scenario).decayPerSecond;
      return withChannels(scenario, ({ decayPerSecond }) => ({
        decayPerSecond: tidy(decayPerSecond + change),
      }));
    },
  },
  {
    label: 'Down-hole fractionation',
    min: 0,
    max: 0.03,
    step: 0.001,
    position: fractionation,
    text: (scenario) => `${formatPercent(fractionation(scenario), 3)} a second`,
    move(scenario, position) {
      const main = strongest(scenario);
      return withChannels(scenario, (channel) =>
        channel === main ? {} : { decayPerSecond: tidy(main.decayPerSecond - position) },
      );
    },
  },
  {
    label: 'Flicker',
    min: 0,
    max: 0.5,
    step: 0.01,
    position: ({ flicker }) => flicker.relative,
    text: ({ flicker }) => formatPercent(flicker.relative, 3),
    move: (scenario, relative) => ({ ...scenario, flicker: { ...scenario.flicker, relative } }),
  },
  {
    label: 'Flicker’s correlation in time',
    min: 0,
    max: 0.9,
    step: 0.05,
    position: ({ flicker }) => flicker.lag1,
    text: ({ flicker }) => formatNumber(flicker.lag1, 3),
    move: (scenario, lag1) => ({ ...scenario, flicker: { ...scenario.flicker, lag1 } }),
  },
  {
    label: 'Sweeps',
    min: 20,
    max: 400,
    step: 10,
    position: ({ sweeps }) => sweeps,
    text: ({ sweeps, sweepSeconds }) => `${sweeps}, in ${formatNumber(sweeps * sweepSeconds, 3)} s`,
    move: (scenario, sweeps) => ({ ...scenario, sweeps }),
  },
];

/** `input` holds a scenario with its defaults filled in. */
export function sliders(input: Binding | null): TemplateResult | null {
  if (!input) return null;
  const scenario = input.value as Scenario;
  const draw = (slider: Slider) => {
    const moved = ({ target }: Event) =>
      input.set(slider.move(scenario, (target as HTMLInputElement).valueAsNumber));
    const text = slider.text(scenario);
    return html`<label class="slider">
      <span>${slider.label}</span><span class="hint">${text}</span>
      <input
        type="range"
        part="input"
        aria-label=${slider.label}
        aria-valuetext=${text}
        min=${slider.min}
        max=${slider.max}
        step=${slider.step}
        .value=${String(slider.position(scenario))}
        @input=${moved}
      />
    </label>`;
  };
  return html`<div class="sliders">${SLIDERS.map(draw)}</div>`;
}
