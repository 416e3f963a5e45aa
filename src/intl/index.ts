/**
 * The classes and functions of ECMA-402, on this package's data. Importing them changes no global.
 *
 * @module intl
 */
export { getCanonicalLocales } from './functions.js';
