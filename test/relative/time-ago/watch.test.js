import { execFileSync } from 'node:child_process';
import test from 'ava';
import { IllegalArgumentError, TimeAgoFormat } from 'icu4ts';
import { installClock } from '../../support/clock.js';
import { createRandom } from '../../support/random.js';

const START = Date.UTC(2024, 6, 14, 12);
const [SECOND, MINUTE, DAY] = [1000, 60_000, 86_400_000];
const ago = TimeAgoFormat.getInstance('en');

function timed(title, body) {
  test.serial(title, (t) => {
    const clock = installClock(START);
    try {
      body(t, clock);
      t.is(clock.pending(), 0);
    } finally {
      clock.restore();
    }
  });
}

timed('calls now and at each change, until stopped', (t, clock) => {
  const calls = [];
  const stop = ago.watch(START + MINUTE, (text, { value }) => calls.push([clock.now - START, text, value]));
  clock.advance(3 * MINUTE);
  stop();
  stop();
  clock.advance(DAY);
  t.deepEqual(calls, [
    [0, 'in 1 minute', 1],
    [30_001, 'in a moment', 0],
    [60_000, 'just now', 0],
    [90_000, '1 minute ago', -1],
    [150_000, '2 minutes ago', -2],
  ]);
});

timed('a given present runs on', (t, clock) => {
  const texts = [];
  const stop = ago.watch(0, (text) => texts.push(text), { now: 5 * MINUTE });
  clock.advance(MINUTE);
  stop();
  t.deepEqual(texts, ['5 minutes ago', '6 minutes ago']);
});

timed('the timer never waits longer than a minute', (t, clock) => {
  const texts = [];
  const stop = ago.watch(START - 730 * DAY, (text) => texts.push(text));
  clock.advance(200 * DAY);
  stop();
  t.deepEqual(texts, ['2 years ago', '3 years ago']);
  t.true(clock.delays.every((delay) => delay <= MINUTE));
});

timed('a label is right within a minute of sleep, which timers do not count', (t, clock) => {
  const texts = [];
  const stop = ago.watch(START - 3 * DAY, (text) => texts.push(text));
  clock.jump(2 * DAY);
  clock.advance(MINUTE);
  stop();
  t.deepEqual(texts, ['3 days ago', '5 days ago']);
});

timed('a label follows a clock that is set back, unless its present was given', (t, clock) => {
  const [following, given] = [[], []];
  const stops = [
    ago.watch(START - 3 * DAY, (text) => following.push(text)),
    ago.watch(0, (text) => given.push(text), { now: 3 * DAY }),
  ];
  clock.jump(-2 * DAY);
  clock.advance(MINUTE);
  t.deepEqual([following, given], [['3 days ago', '1 day ago'], ['3 days ago']]);
  clock.advance(DAY);
  t.deepEqual([following.at(-1), given.at(-1)], ['2 days ago', '4 days ago']);
  for (const stop of stops) stop();
});

timed('labels tick under fake timers that were installed anew', (t) => {
  const texts = [];
  const stopOld = ago.watch(START, (text) => texts.push(`old ${text}`));
  const clock = installClock(START);
  const stopNew = ago.watch(START - 3 * DAY, (text) => texts.push(`new ${text}`));
  clock.advance(MINUTE);
  stopOld();
  stopNew();
  t.is(clock.pending(), 0);
  clock.restore();
  t.deepEqual(texts, ['old just now', 'new 3 days ago', 'old 1 minute ago']);
});

timed('10,000 labels share one timer, and are not written while none changes', (t, clock) => {
  let writes = 0;
  const counted = ago.withSteps([{ unit: 'day', format: ({ value }) => (writes++, `${value}`) }]);
  const stops = Array.from({ length: 10_000 }, (_, i) => counted.watch(START - 3 * DAY + i, () => {}));
  t.is(clock.pending(), 1);
  const before = writes;
  clock.advance(DAY / 2 - 1);
  t.is(writes, before);
  clock.advance(1);
  t.is(writes - before, 2, 'one label was written, and its next text');
  for (const stop of stops) stop();
});

timed('every label is current, however watchers come and go', (t, clock) => {
  const { integer } = createRandom('watchers');
  const format = TimeAgoFormat.getInstance('en', 'round');
  const labels = [];
  for (let round = 0; round < 600; round++) {
    const label = { date: clock.now + integer(-5 * MINUTE, 5 * MINUTE) };
    label.stop = format.watch(label.date, (text) => (label.text = text));
    labels.push(label);
    if (!integer(0, 1)) labels.splice(integer(0, labels.length - 1), 1)[0].stop();
    clock.advance(integer(0, 2 * SECOND));
    t.true(labels.every(({ date, text }) => text === format.format(date)));
  }
  for (const { stop } of labels) stop();
});

timed('catches up when a hidden page returns', (t, clock) => {
  const listeners = new Set();
  globalThis.document = {
    addEventListener: (type, listener) => type === 'visibilitychange' && listeners.add(listener),
    removeEventListener: (type, listener) => listeners.delete(listener),
  };
  const texts = [];
  const stop = ago.watch(START, (text) => texts.push(text));
  clock.now += 10 * MINUTE;
  for (const listener of [...listeners]) listener();
  t.deepEqual(texts, ['just now', '10 minutes ago']);
  stop();
  t.is(listeners.size, 0);
  delete globalThis.document;
});

timed('a listener may stop itself, and one that throws harms no other', (t, clock) => {
  const texts = [];
  ago.watch(START, (text) => {
    if (text !== 'just now') throw new RangeError('listener');
  });
  const stop = ago.watch(START, (text) => texts.push(text) > 1 && stop());
  t.throws(() => clock.advance(MINUTE), { instanceOf: RangeError });
  clock.advance(DAY);
  t.deepEqual(texts, ['just now', '1 minute ago']);
  t.throws(() => ago.watch(START), { instanceOf: IllegalArgumentError });
});

test('a watcher does not keep Node alive', (t) => {
  const program = `import { TimeAgoFormat } from 'icu4ts';
    TimeAgoFormat.getInstance('en').watch(Date.now(), (text) => console.log(text));`;
  t.is(
    execFileSync(process.execPath, ['--input-type=module', '-e', program], { encoding: 'utf8', timeout: 60_000 }),
    'just now\n',
  );
});
