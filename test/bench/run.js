// Times icu4ts beside its peers, and prints Markdown tables. docs/performance.md explains the arguments.
import { parseArgs } from 'node:util';
import { AREAS, runSweep } from './sweep.js';
import { printTable } from './table.js';

// Some peers have no zone but the host's, and React's checks for developers would take most of the time.
process.env.TZ = 'UTC';
process.env.NODE_ENV = 'production';

const { values: flags, positionals } = parseArgs({
  allowPositionals: true,
  options: {
    match: { type: 'string', default: '' },
    locale: { type: 'string', default: 'de' },
    many: { type: 'boolean' },
    turns: { type: 'string' },
    'no-java': { type: 'boolean' },
  },
});
const match = new RegExp(flags.match, 'i');
const turns = (usual) => Number(flags.turns ?? usual);

function printFigures(title, units, figures) {
  const rows = figures.map(([name, ...values]) => [name, ...values.map((value) => value.toFixed(1))]);
  printTable(title, ['What', ...units], rows);
}

const sweep = (areas) => runSweep(areas, { ...flags, turns: turns(100) });

// Each section loads its own peers, so that a short run stays short.
const SECTIONS = {
  headline: async () =>
    (await import('./headline.js')).runHeadline({ match, turns: turns(600), java: !flags['no-java'] }),
  sweep: () => sweep(AREAS),
  startup: async () =>
    printFigures('A new process', ['Over an empty one, ms'], (await import('./startup.js')).measureStartup()),
  growth: async () =>
    printFigures('Ten times the size', ['Times as long'], (await import('./growth.js')).measureGrowth()),
  memory: async () =>
    printFigures('Memory', ['Heap, kB', 'Outside it, kB'], (await import('./memory.js')).measureMemory(match)),
};

// The million calls of `memory` take minutes, so they run only when asked for.
const chosen = positionals.length ? positionals : Object.keys(SECTIONS).filter((name) => name !== 'memory');
const known = [...Object.keys(SECTIONS), ...AREAS];
const unknown = chosen.find((name) => !known.includes(name));
if (unknown) throw new Error(`There is no benchmark "${unknown}". Choose from ${known.join(', ')}.`);

for (const [name, run] of Object.entries(SECTIONS)) if (chosen.includes(name)) await run();
const areas = AREAS.filter((area) => chosen.includes(area));
if (areas.length) await sweep(areas);
console.log(`\nNode ${process.version}`);
