import { collectDefaultMetrics, Counter, Gauge, Histogram, Registry } from 'prom-client';
import type { Queryable } from './storage/database.ts';
import { countJobsByState, JOB_STATES } from './storage/jobs.ts';

const PREFIX = 'ratio_uncertainty_';

export type Metrics = ReturnType<typeof createMetrics>;

export function createMetrics(database: Queryable) {
  const registry = new Registry();
  const registers = [registry];
  collectDefaultMetrics({ register: registry });
  new Gauge({
    name: `${PREFIX}jobs`,
    help: 'Stored jobs of all processes, by state; absent while the database is out of reach',
    labelNames: ['state'],
    registers,
    async collect() {
      const counts = await countJobsByState(database).catch(() => undefined);
      this.reset();
      if (!counts) return;
      for (const state of JOB_STATES)
        this.set({ state }, counts.find((row) => row.state === state)?.count ?? 0);
    },
  });
  return {
    registry,
    requests: new Histogram({
      name: `${PREFIX}http_request_duration_seconds`,
      help: 'Time to answer a request',
      labelNames: ['method', 'route', 'status'],
      buckets: [0.005, 0.025, 0.1, 0.5, 2.5, 10, 60],
      registers,
    }),
    files: new Counter({
      name: `${PREFIX}job_files_total`,
      help: 'Files that this process took through a step of a job',
      labelNames: ['step'],
      registers,
    }),
    retries: new Counter({
      name: `${PREFIX}task_retries_total`,
      help: 'Interrupted tasks that this process took up again',
      registers,
    }),
  };
}
