import type { Failure } from '../../common/errors.ts';
import { Examples } from '../../common/wording.ts';
import { catalogueOf, type Catalogue } from '../../materials/catalogue.ts';
import { identify, type Identity } from '../../materials/names.ts';
import { shortDigest } from '../../calibration/long-term.ts';
import type { Recipe } from '../options.ts';
import type { Acquisition } from '../result.ts';
import type { FileSurvey, SurveyedSpot, Turn } from '../steps.ts';
import { ClockTally, isTimed } from './clock.ts';

const MOST_EXAMPLES = 12;

/** Spots that share one way of being recognised. */
export interface Group {
  known: string | null;
  assumed: boolean;
  /** Some of the names that they go by. */
  names: Set<string>;
  count: number;
  timed: number;
  /** The ends of the usable signals, in seconds after laser-on. */
  from: number[];
  to: number[];
  /** How many spots have each list of channels and unit. */
  layouts: Map<string, number>;
  /** Of the first. */
  acquisition?: Acquisition;
}

export const groupKey = ({ known, assumed, name }: Identity): string =>
  JSON.stringify([known, assumed && name.toLowerCase()]);

/** Gathers the surveys of all files, in little memory. */
export class SurveyTally {
  readonly options: Recipe;
  readonly catalogue: Catalogue;
  readonly groups = new Map<string, Group>();
  readonly clock = new ClockTally();
  readonly usedEntries = new Set<number>();
  /** In the order of the inputs. */
  readonly turns: Turn[] = [];
  readonly ignored = new Examples();
  /** Only where there is a `history`, in which the session may find itself. */
  readonly digests = new Set<string>();
  signalCount = 0;
  fileCount = 0;
  hasLongFile = false;
  failureCount = 0;
  firstFailure: Failure | undefined;

  constructor(options: Recipe) {
    this.options = options;
    this.catalogue = catalogueOf(options);
  }

  add({ signals, turns = [], ignored = [], entries, failures, sha256 }: FileSurvey): void {
    if (sha256 !== undefined) this.digests.add(shortDigest(sha256));
    for (const name of ignored) this.ignored.add(name);
    for (const turn of turns) this.turns.push(turn);
    for (const turn of turns) if (turn.blank) this.clock.add(turn);
    for (const place of entries) this.usedEntries.add(place);
    this.failureCount += failures.length;
    this.firstFailure ??= failures.at(0);
    this.signalCount += signals.length;
    if (signals.length > 0) this.fileCount++;
    for (const timing of signals) {
      const { labels, computed, unit, acquisition, spots } = timing;
      this.clock.add(timing);
      this.hasLongFile ||= spots.length > 1;
      const layout = { labels, computed, unit };
      for (const spot of spots) this.#addSpot(spot, layout, isTimed(timing), acquisition);
    }
  }

  #addSpot(
    { sample, afterOnset }: SurveyedSpot,
    layout: SessionLayout,
    timed: boolean,
    acquisition?: Acquisition,
  ): void {
    const identity = identify(sample, this.catalogue.names);
    const { known, assumed, name } = identity;
    const key = groupKey(identity);
    let group = this.groups.get(key);
    if (!group) {
      group = { known, assumed, names: new Set(), count: 0, timed: 0, from: [], to: [], layouts: new Map() };
      this.groups.set(key, group);
    }
    if (group.names.size < MOST_EXAMPLES) group.names.add(name);
    group.count++;
    group.acquisition ??= acquisition;
    if (timed) group.timed++;
    if (known !== null) {
      const text = JSON.stringify(layout);
      group.layouts.set(text, (group.layouts.get(text) ?? 0) + 1);
    }
    if (!afterOnset) return;
    group.from.push(afterOnset.from);
    group.to.push(afterOnset.to);
  }
}

export type SessionLayout = Pick<FileSurvey['signals'][number], 'labels' | 'computed' | 'unit'>;

/** The channels and unit that most of the spots have. */
export function usualLayout(groups: readonly Group[]): SessionLayout {
  const [usual] = groups
    .flatMap(({ layouts }) => [...layouts])
    .reduce((most, next) => (next[1] > most[1] ? next : most));
  return JSON.parse(usual) as SessionLayout;
}
