// Tells a file's format.
import { extname } from 'node:path';

const EXTENSIONS = {
  json: ['.json'],
  arb: ['.arb'],
  yaml: ['.yaml', '.yml'],
  po: ['.po', '.pot'],
  properties: ['.properties'],
  xliff: ['.xlf', '.xliff'],
};

export type FileFormat = keyof typeof EXTENSIONS;

export const FORMATS = Object.keys(EXTENSIONS) as FileFormat[];
export const ALL_EXTENSIONS = Object.values(EXTENSIONS).flat();

export function formatOfName(file: string): FileFormat | undefined {
  return FORMATS.find((format) => EXTENSIONS[format].includes(extname(file).toLowerCase()));
}
