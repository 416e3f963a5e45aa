import test from 'ava';
import { read } from '../docs/samples.js';
import { run } from './run.js';

const plain = (text) => text.replace(/[\u00a0\u2009\u202f]/g, ' ');
const blocks = Array.from(read('docs/command-line.md').matchAll(/^```sh\n([^]*?)^```/gm), ([, block]) => block);

for (const session of blocks.flatMap((block) => block.split(/^\$ icu4ts /m).slice(1))) {
  const [command, ...shown] = session.split('\n');
  test(`the guide shows the output of ${command}`, async (t) => {
    const { stdout, stderr } = await run(command);
    t.is(plain(stderr + stdout), plain(shown.join('\n')));
  });
}
