export { plain, textTable } from './layout.ts';
export * from './write-text.ts';
