export { type CsvOptions, type CsvRow, readCsv } from './csv/read.js';
