export * from './blocks.ts';
export * from './page.ts';
export { BLOCK_STYLES } from './styles.ts';
