export { writePage } from './page.ts';
export { BLOCK_STYLES } from './styles.ts';
export { toHtml } from './write-html.ts';
