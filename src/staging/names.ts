export type { ULocaleBuilder } from '../locale/tables/builder.js';
