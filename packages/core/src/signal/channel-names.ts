import { note, RatioUncertaintyError } from '../common/errors.ts';
import { listed } from '../common/wording.ts';
import type { Channel, Signal } from '../formats/signal.ts';

const SKIP = '-';
export const NAME_THE_CHANNELS =
  'The file has no labels: name its columns in order with `channels`, and skip one with -.';

const isEmpty = ({ values }: Channel) => values.every((value) => !value);
const refusal = (message: string) => new RatioUncertaintyError('CHANNELS_DIFFER', message);

/** Gives the columns of a file without labels the user's names, and drops those that get none. */
export function withChannelNames(signal: Signal, names: readonly string[] | undefined): Signal {
  const remark = (code: string, message: string) => ({
    ...signal,
    warnings: [...signal.warnings, note(code, message)],
  });
  if (!signal.isUnlabelled)
    return names
      ? remark('OPTION_UNUSED', 'The file has labels of its own, so `channels` is not used.')
      : signal;
  if (!names) return remark('CHANNELS_UNNAMED', NAME_THE_CHANNELS);
  const { channels } = signal;
  const filled = channels.filter((channel) => !isEmpty(channel)).map(({ label }) => label);
  const layout = `The file has ${channels.length} columns, with values in ${filled.join(', ') || 'none'}`;
  if (names.length > channels.length) throw refusal(`${layout}, but \`channels\` names ${names.length}.`);
  const misplaced = names.filter((name, c) => name !== SKIP && isEmpty(channels[c]));
  if (misplaced.length > 0)
    throw refusal(
      `${layout}. \`channels\` puts ${listed(misplaced)} on a column of zeros: skip those with -.`,
    );
  const named = names.flatMap((label, c) => (label === SKIP ? [] : { ...channels[c], label }));
  if (named.length === 0) throw refusal(`${layout}, and \`channels\` skips them all.`);
  return { ...signal, channels: named, isUnlabelled: false };
}
