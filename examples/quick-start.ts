// Two analyses of real data, printed and drawn in report.html. Run it with `npm start`.
import { writeFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { analyseDiabetes } from './diabetes.js';
import { analyseGalaxies } from './galaxies.js';
import { toHtml } from './report/page.js';
import { diabetesSection, galaxiesSection } from './report/sections.js';
import { toText } from './report/text.js';

const diabetes = diabetesSection(analyseDiabetes());
console.log(toText(diabetes));
const galaxies = galaxiesSection(analyseGalaxies());
console.log(toText(galaxies));

const path = resolve('report.html');
writeFileSync(path, toHtml([diabetes, galaxies]));
console.log(`\nThe figures are in ${path}`);
