import { pathToFileURL } from 'node:url';
import test from 'ava';
import { Project, RESULT, ROOT } from './project.js';

test('the last commit installs from a git URL, and builds itself', (t) => {
  const project = new Project();
  t.teardown(() => project.remove());
  project.install(`git+${pathToFileURL(ROOT)}#${project.run('git', '-C', ROOT, 'rev-parse', 'HEAD')}`);
  t.deepEqual(project.importAndRequire(), [RESULT, RESULT]);
});
