// Reads a file with the reader for its format.
import type { FileFormat } from '../files/formats.js';
import { readFileText } from '../files/text.js';
import { Catalogue, type ReadSettings } from './catalogue.js';
import { parseJson } from './json.js';
import { readTree } from './layouts.js';
import { readPo } from './po.js';
import { readProperties } from './properties.js';
import { readXliff } from './xliff.js';
import { parseYaml } from './yaml.js';

const READERS: Record<FileFormat, (catalogue: Catalogue, settings: ReadSettings) => void> = {
  json: (catalogue, { isNested }) => readTree(catalogue, parseJson(catalogue.text), isNested),
  arb: (catalogue, { isNested }) => readTree(catalogue, parseJson(catalogue.text), isNested, true),
  yaml: (catalogue, { isNested }) => readTree(catalogue, parseYaml(catalogue), isNested),
  po: readPo,
  properties: readProperties,
  xliff: readXliff,
};

export function readCatalogue(file: string, format: FileFormat, settings: ReadSettings): Catalogue {
  const catalogue = new Catalogue(file, readFileText(file, format));
  READERS[format](catalogue, settings);
  return catalogue;
}
