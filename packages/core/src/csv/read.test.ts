import fc from 'fast-check';
import { expect, test } from 'vitest';
import { readCsv } from './read.js';

const text = 'age,dose,site\n61,,Zürich\n35,-0.25,North\n';
const rows = [
  { age: 61, dose: null, site: 'Zürich' },
  { age: 35, dose: -0.25, site: 'North' },
];

test.each([
  ['plain text', text],
  ['UTF-8 with a mark', Buffer.from(`\uFEFF${text}`)],
  ['text with a mark', `\uFEFF${text}`],
  ['UTF-16', Buffer.from(`\uFEFF${text}`, 'utf16le')],
  ['big-endian UTF-16', Buffer.from(`\uFEFF${text}`, 'utf16le').swap16()],
  ['CRLF', text.replaceAll('\n', '\r\n')],
  ['CR', text.replaceAll('\n', '\r')],
  ['padding and empty rows', `\n${text.replaceAll(',', ' , ')},,\n\n`],
  ['semicolons', text.replaceAll(',', ';')],
  ['tabs', text.replaceAll(',', '\t')],
  ['bars', text.replaceAll(',', '|')],
  ["Excel's sep line", `sep=:\n${text.replaceAll(',', ':')}`],
  ['trailing commas', text.replaceAll('\n', ',\n')],
  ['a typographic minus', text.replace('-', '−')],
  ["R's write.csv", '"","age","dose","site"\n"1",61,NA,"Zürich"\n"2",35,-2.5e-01,"North"\n'],
  ["pandas's to_csv with tabs", '\tage\tdose\tsite\n0\t61\t\tZürich\n1\t35\t-0.25\tNorth\n'],
])('reads %s', (_, input) => expect(readCsv(input)).toEqual(rows));

test('takes a decimal comma, other missing values, and columns of text', () => {
  expect(readCsv(text.replaceAll(',', ';').replace('.', ','), { decimal: ',' })).toEqual(rows);
  expect(readCsv('a,b,zip\n-999,,007\n1,NA,010', { missing: ['-999'], text: ['zip'] })).toEqual([
    { a: null, b: null, zip: '007' },
    { a: 1, b: 'NA', zip: '010' },
  ]);
});

test('reads back any numbers and quoted text', () => {
  const label = fc.string({ unit: fc.constantFrom(...'a,;"\n é') }).map((inner) => `x${inner}x`);
  const x = fc.double({ noNaN: true, noDefaultInfinity: true }).map((value) => value + 0);
  const property = fc.property(fc.array(fc.record({ x, label })), (table) => {
    const lines = table.map((row) => `${row.x},"${row.label.replaceAll('"', '""')}"`);
    expect(readCsv(['x,label', ...lines].join('\n'))).toEqual(table);
  });
  fc.assert(property, { seed: 1 });
});

test.each([
  ['a,b\n1,2\n\n3', {}, 'line 4 has 1 fields'],
  ['Results\na,b\n1,2', { delimiter: ',' }, 'a title above the header'],
  ['a,a\n1,2', {}, "'a' twice"],
  ['a,,c\n1,2,3', {}, 'column 1 has no name'],
  ['9172\n9350', {}, 'holds numbers, not names'],
  ['a\n1\n2\nn/a', {}, "line 4, column 'a': 'n/a'"],
  ['a\n12%\n13%', {}, "'12%' is not a plain number"],
  ['a;b\n1,5;2', {}, "decimal: ','"],
  ['a;b\n1.234;2', { decimal: ',' }, "'1.234' is not a plain number"],
  ['weight, kg;height\n70,5;180', {}, 'the delimiter option'],
  ['a\n"open', {}, 'not valid CSV'],
  ['', {}, 'empty'],
  ['data/pima.csv', {}, 'not its name'],
  [Buffer.from(text, 'latin1'), {}, 'save it as UTF-8'],
  [text, { missing: [-999] }, 'arrays of strings'],
  [text, { text: ['sit'] }, "did you mean 'site'"],
  [undefined, {}, 'got undefined'],
])('refuses %j with %j', (input, options, message) => {
  expect(() => readCsv(input, options)).toThrow(message);
});
