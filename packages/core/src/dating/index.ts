export { concordiaAt, DECAY_238, DECAY_235 } from './dates.ts';
