import { spawn } from 'node:child_process';
import { once } from 'node:events';
import test from 'ava';
import { read } from '../docs/samples.js';
import { folderOf, MAIN, run } from './run.js';

const OUTPUTS = {
  'format 2024-07-14T22:05 -t short': '10:05\u202fPM',
  'format 1720994700000 -t short --plain-spaces': '10:05 PM',
  "format @-1.5 -z -05:00 -p 'y-MM-dd HH:mm:ss.S'": '1969-12-31 18:59:58.5',
  'format 20190601 -d long -l ja -c japanese': '令和元年6月1日',
  'format 2024-07 -d long': 'July 2024',
  'format 22:05 -t long -z Asia/Singapore --plain-spaces': '10:05:00 PM',
  'format 2025-03-29T23:30 -z America/Nuuk -s MMMdjm --plain-spaces': 'Mar 29, 11:30 PM',
  'format 2024-07-14T22:05[Europe/Paris] -p HH:mm': '20:05',
  'interval 2024-07 2024-09 --plain-spaces': 'Jul – Sep 2024',
  'ago 2024-07-14 --now 2024-07-14T15:00 --style calendar': 'today',
  'duration -PT90M --style narrow': '-90m',
  'duration 3576000 --units 1 --rounding round': '1 hour',
  'duration 93784000 --smallest minutes --largest hours': '26 hours, 3 minutes',
  'duration 2024-03-10 2024-03-11 --largest hour -z America/New_York': '23 hours',
  'pattern yMMMd -l de': 'd. MMM y',
  'relative -1 days --numeric': '1 day ago',
  'relative next Tuesday': 'next Tuesday',
  "parse 'July 14, 2024 at 10:05:00 PM EDT'": '2024-07-14T22:05:00-04:00',
  "parse '2024-07-04 3pm' -z Asia/Tokyo": '2024-07-04T15:00:00+09:00',
  'parse 2024-07-04 -l fa -z UTC': '2024-07-04T00:00:00Z',
  "parse '14h30 1er mai 2024' -l fr -z UTC": '2024-05-01T14:30:00Z',
  "message '{id} {n, number}' id=007 n=12345678901234567891": '007 12,345,678,901,234,567,891',
  "message -z Asia/Tokyo -- '-{0, date, long}' 0=2024-07-14T20:00Z": '-July 15, 2024',
  '--version': JSON.parse(read('package.json')).version,
};
for (const [command, output] of Object.entries(OUTPUTS)) {
  test(command, async (t) => t.deepEqual(await run(command), { code: 0, stdout: `${output}\n`, stderr: '' }));
}

const REFUSALS = {
  frmat: /Unknown command "frmat"/,
  'format --numeric': /Unknown option "--numeric"\. format takes --skeleton/,
  'format --zone --json': /--zone needs a value/,
  'format 2024-07 -p y-MM-dd': /year-month alone/,
  'format -s y -p y': /Choose one/,
  'format -l xx': /no data for the locale "xx"/,
  'format -z Europe/Berlim': /"Europe\/Berlim"/,
  'format 1720987500': /"@1720987500" for epoch seconds/,
  'duration 2024-07-14': /milliseconds, or two dates/,
  'duration PT1H --units all': /"all"\. Expected a number/,
  'duration P1M --largest day': /vary in length/,
  'interval 2024': /Missing TO/,
  'parse 14 juillet': /Unexpected argument "juillet"/,
  "message '{a} {b}' a=1": /Missing value for "b"/,
  "message '{n, number}' n=1,5": /"1,5"\. Expected a number/,
  'check locales --ignore typo': /one of syntax/,
};
for (const [command, message] of Object.entries(REFUSALS)) {
  test(`${command} is refused in one line`, async (t) => {
    const { code, stdout, stderr } = await run(command);
    t.deepEqual([code, stdout], [2, '']);
    t.regex(stderr, /^icu4ts: .*\n$/);
    t.regex(stderr, message);
  });
}

test('parse blames the value where a style fits the text', async (t) => {
  const { code, stderr } = await run("parse '31 février 2024' -l fr");
  t.is(code, 1);
  t.regex(stderr, /day.*at index 0/);
});

test('format warns of a slip in a pattern', async (t) => {
  const { code, stdout, stderr } = await run('format 2024-12-30 -p YYYY-MM-dd');
  t.deepEqual([code, stdout], [0, '2025-12-30\n']);
  t.regex(stderr, /warning: "YYYY"/);
});

test('tables allow for wide and combining characters, and isolate right-to-left text', async (t) => {
  const { stdout } = await run('format 2024-07-14 -p MMMM -l ja,ko,th,hi,he');
  t.deepEqual(stdout.split('\n'), [
    'ja  7月      MMMM',
    'ko  7월      MMMM',
    'th  กรกฎาคม  MMMM',
    'hi  जुलाई     MMMM',
    'he  \u2068יולי\u2069     MMMM',
    '',
  ]);
});

test('the examples of the help work', async (t) => {
  const help = await run('--help');
  const examples = Array.from(help.stdout.matchAll(/^ {2}icu4ts (.*)/gm), ([, example]) => example);
  t.is(examples.length, 9);
  for (const example of examples) t.is((await run(example)).stderr, '', example);
  t.regex((await run('interval -h')).stdout, /^Usage: icu4ts interval FROM TO[^]*--skeleton[^]*Examples:/);
});

test('a closed pipe is no error, and keeps the exit code', async (t) => {
  const cwd = folderOf(t, { 'en.json': Array(5000).fill('{') });
  const child = spawn(process.execPath, [MAIN, 'check', 'en.json'], { cwd });
  child.stdout.destroy();
  const [stderr, [code]] = await Promise.all([child.stderr.toArray(), once(child, 'close')]);
  t.deepEqual([code, stderr], [1, []]);
});
