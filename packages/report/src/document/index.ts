export * from './blocks.ts';
export * from './wording.ts';
