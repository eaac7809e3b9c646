export * from './encode.ts';
export * from './writer.ts';
