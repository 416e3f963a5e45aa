import { readdirSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';

const manifest = createRequire(import.meta.url).resolve('cldr-dates-full/package.json');

export const CLDR_LOCALES = readdirSync(join(manifest, '../main'));
