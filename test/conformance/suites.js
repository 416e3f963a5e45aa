import { readdirSync } from 'node:fs';

const folder = new URL('suites/', import.meta.url);
const modules = await Promise.all(readdirSync(folder).map((file) => import(new URL(file, folder))));

/** Every export of the files in suites/, by name. */
export const SUITES = Object.assign({}, ...modules);
