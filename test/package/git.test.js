import { pathToFileURL } from 'node:url';
import test from 'ava';
import { Project, ROOT } from './project.js';
import { IMPORT_TOUR, TOUR_RESULT } from './tour.js';

test('the last commit installs from a git URL, and builds itself', (t) => {
  const project = new Project();
  t.teardown(() => project.remove());
  project.install(`git+${pathToFileURL(ROOT)}#${project.run('git', '-C', ROOT, 'rev-parse', 'HEAD')}`);
  project.write({ 'tour.mjs': IMPORT_TOUR });
  t.is(project.node('tour.mjs'), TOUR_RESULT);
});
