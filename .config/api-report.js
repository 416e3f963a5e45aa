// Compares the public surface with the reports in test/package/api. With --update, it rewrites them.
import { join } from 'node:path';
import { Extractor, ExtractorConfig } from '@microsoft/api-extractor';

const ROOT = join(import.meta.dirname, '..');
const ENTRIES = { icu4ts: 'index', intl: 'intl/index', lazy: 'lazy', react: 'react/index' };
const silent = { logLevel: 'none' };

for (const [name, path] of Object.entries(ENTRIES)) {
  const config = ExtractorConfig.prepare({
    packageJsonFullPath: join(ROOT, 'package.json'),
    configObject: {
      projectFolder: ROOT,
      mainEntryPointFilePath: `dist/${path}.d.ts`,
      newlineKind: 'lf',
      compiler: {
        overrideTsconfig: { compilerOptions: { module: 'nodenext', strict: true, types: [], skipLibCheck: true } },
      },
      apiReport: {
        enabled: true,
        reportFileName: name,
        reportFolder: 'test/package/api',
        reportTempFolder: 'node_modules/.cache/api',
        includeForgottenExports: true,
      },
      // TypeDoc checks the comments.
      messages: { extractorMessageReporting: { default: silent }, tsdocMessageReporting: { default: silent } },
    },
  });
  const { succeeded } = Extractor.invoke(config, { localBuild: process.argv.includes('--update') });
  if (!succeeded) {
    console.error(`The public API of ${name} has changed. If that is meant, run: npm run api -- --update`);
    process.exitCode = 1;
  }
}
