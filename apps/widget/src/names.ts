export const TAG = 'ratio-uncertainty';
export const WORKER_NAME = 'ratio-uncertainty-worker';
export const TRUSTED_TYPES_POLICY = 'ratio-uncertainty';
