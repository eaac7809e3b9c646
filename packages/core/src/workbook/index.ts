export { writeWorkbook, type Sheet } from './write-workbook.ts';
