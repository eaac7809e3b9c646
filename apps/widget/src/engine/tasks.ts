import { Calculations } from '../calculator/calculations.ts';
import { Workbench } from '../signal/workbench.ts';

/** All that a worker does. */
export function createTasks() {
  const workbench = new Workbench();
  const calculations = new Calculations();
  return {
    load: workbench.load.bind(workbench),
    examine: workbench.examine.bind(workbench),
    report: workbench.report.bind(workbench),
    calculate: calculations.calculate.bind(calculations),
    interrupt: calculations.interrupt.bind(calculations),
  };
}

export type Tasks = ReturnType<typeof createTasks>;
