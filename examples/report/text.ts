import type { Section, Table } from './section.js';

const WIDTH = 100;

function wrap(text: string): string {
  return text.replace(new RegExp(`(.{1,${WIDTH}})(?: |$)`, 'g'), '$1\n').trimEnd();
}

function align({ header, rows }: Table): string {
  const widths = header.map((name, j) => Math.max(name.length, ...rows.map((row) => row[j].length)));
  const line = (cells: string[]): string =>
    cells.map((cell, j) => (j === 0 ? cell.padEnd(widths[j]) : cell.padStart(widths[j]))).join('   ');
  return [header, widths.map((width) => '─'.repeat(width)), ...rows].map(line).join('\n');
}

/** A section without its figures, for the terminal. */
export function toText({ title, introduction, facts, warnings, tables }: Section): string {
  const lines = [
    ...facts,
    ...(warnings.length ? warnings.map((w) => ['Warning', w]) : [['Warnings', 'none']]),
  ];
  const width = Math.max(...lines.map(([label]) => label.length));
  return [
    `\n${title}\n${'═'.repeat(title.length)}\n${wrap(introduction)}`,
    lines.map(([label, value]) => `${label.padEnd(width)}   ${value}`).join('\n'),
    ...tables.map((table) => `${wrap(table.caption)}\n${align(table)}`),
  ].join('\n\n');
}
