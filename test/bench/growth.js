import { ListFormatter, MessageFormat } from 'icu4ts';

const USUAL = 50;

function leastTime(run) {
  let least = Infinity;
  for (let round = 0; round < 300; round++) {
    const start = performance.now();
    run().charCodeAt(0);
    least = Math.min(least, performance.now() - start);
  }
  return least;
}

const WORK = {
  'Compile and format a message': (size) => {
    let serial = 0;
    return () =>
      new MessageFormat(serial++ + '{name} has {n, plural, one {# item} other {# items}}. '.repeat(size), 'en').format({
        name: 'Ana',
        n: 3,
      });
  },
  'Format a list': (size) => {
    const items = Array.from({ length: size * 10 }, (_, i) => `item ${i}`);
    return () => ListFormatter.getInstance('en').format(items);
  },
};

/** How many times longer each job takes at ten times the size. */
export function measureGrowth() {
  return Object.entries(WORK).map(([name, ofSize]) => {
    const large = leastTime(ofSize(USUAL * 10));
    return [name, large / leastTime(ofSize(USUAL))];
  });
}
