import type { Format } from '../format.ts';
import { agilent } from './agilent.ts';
import { cameca } from './cameca.ts';
import { cycleMode } from './cycle-mode.ts';
import { elanReport } from './elan.ts';
import { elementReport, elementTrace } from './element.ts';
import { fin2 } from './fin2.ts';
import { isotopx } from './isotopx.ts';
import { laserLog } from './laser-log.ts';
import { nanoSims } from './nanosims.ts';
import { nuPlasmaRun, nuPlasmaText } from './nu-plasma.ts';
import { nuTims } from './nu-tims.ts';
import { perkinElmer } from './perkinelmer.ts';
import { plainTable } from './plain-table.ts';
import { qtegraChannelTimes } from './qtegra-channel-times.ts';
import { qtegraMultisample } from './qtegra-multisample.ts';
import { qtegra } from './qtegra.ts';
import { thermoExp } from './thermo-exp.ts';
import { timeOfFlight } from './time-of-flight.ts';
import { unreadLayouts } from './unread-layouts.ts';

/** Tried in turn. The plain table takes whatever has labels and numbers, so it comes last. */
export const FORMATS: readonly Format[] = [
  isotopx,
  nuTims,
  nuPlasmaRun,
  nuPlasmaText,
  nanoSims,
  elanReport,
  agilent,
  perkinElmer,
  qtegra,
  fin2,
  cameca,
  qtegraMultisample,
  laserLog,
  thermoExp,
  elementTrace,
  elementReport,
  qtegraChannelTimes,
  cycleMode,
  timeOfFlight,
  unreadLayouts,
  plainTable,
];
