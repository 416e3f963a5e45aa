// The parsers that the build puts into the command's file. Each is set up when first needed, so that the other commands
// do not wait for them. That takes `require`, which the file has because it is CommonJS.
/* eslint-disable @typescript-eslint/no-require-imports */
import type * as Xml from '@rgrove/parse-xml';
import type * as Properties from 'dot-properties';
import type * as Po from 'pofile-ts';
import type * as Yaml from 'yaml';

export const poParser = (): typeof Po => require('pofile-ts');
export const propertiesParser = (): typeof Properties => require('dot-properties');
export const xmlParser = (): typeof Xml => require('@rgrove/parse-xml');
export const yamlParser = (): typeof Yaml => require('yaml');
