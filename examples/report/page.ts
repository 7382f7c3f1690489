import { readFileSync } from 'node:fs';
import type { Figure, Section, Table } from './section.js';

function escape(text: string): string {
  return text.replace(/[&<>"']/g, (character) => `&#${character.charCodeAt(0)};`);
}

function tag(name: string, text: string): string {
  return `<${name}>${escape(text)}</${name}>`;
}

function tableHtml({ caption, header, rows }: Table): string {
  const row = (name: string, cells: string[]): string =>
    `<tr>${cells.map((c) => tag(name, c)).join('')}</tr>`;
  return `<figure class="table">${tag('figcaption', caption)}<div tabindex="0"><table>
<thead>${row('th', header)}</thead>
<tbody>${rows.map((cells) => row('td', cells)).join('\n')}</tbody>
</table></div></figure>`;
}

function figureHtml({ title, caption, svg }: Figure): string {
  return `<figure>${tag('h3', title)}${svg}${tag('figcaption', caption)}</figure>`;
}

function sectionHtml({ title, introduction, facts, warnings, tables, figures, credit }: Section): string {
  return `<section>
${tag('h2', title)}
${tag('p', introduction)}
<dl>${facts.map(([label, value]) => `<div>${tag('dt', label)}${tag('dd', value)}</div>`).join('')}</dl>
${warnings.map((warning) => `<p class="warning">${escape(warning)}</p>`).join('\n')}
<div class="figures">${figures.map(figureHtml).join('\n')}</div>
${tables.map(tableHtml).join('\n')}
<p class="credit">${escape(credit)}</p>
</section>`;
}

/** A page that needs no other file, no script and no network. */
export function toHtml(sections: Section[]): string {
  return `<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>finetti: quick start</title>
<style>${readFileSync(new URL('style.css', import.meta.url), 'utf8')}</style>
</head>
<body>
<header>
<h1>finetti <span>quick start</span></h1>
<p>Two Bayesian analyses of real data, computed in TypeScript by <code>npm start</code>. A number after ± is a
Monte Carlo standard error: it measures the computation, not what the data leave uncertain.</p>
</header>
<main>${sections.map(sectionHtml).join('\n')}</main>
<footer>The code is in <code>examples/diabetes.ts</code> and <code>examples/galaxies.ts</code>.
Figures are drawn with Observable Plot.</footer>
</body>
</html>
`;
}
