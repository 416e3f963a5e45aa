// Reads a file with the reader for its format.
import type { FileFormat } from '../files/formats.js';
import { readFileText } from '../files/text.js';
import { FileError } from '../findings.js';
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
  // A failed export leaves an empty file. Only Java has a use for one: it stands for a locale that inherits everything.
  if (!catalogue.text.trim() && format !== 'properties') {
    const remedy = format === 'po' || format === 'xliff' ? '' : ' A catalogue without messages is {}.';
    throw new FileError(`The file is empty.${remedy}`);
  }
  READERS[format](catalogue, settings);
  return catalogue;
}
