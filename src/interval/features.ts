import type { Layout } from '../date/setup/layout.js';
import { Feature } from '../locale/feature.js';
import type { Difference } from '../pattern/letters.js';
import type { Presentation } from './patterns/presentations.js';

/** What `withExactFields` changes in an interval writer. */
export interface ExactFields {
  /** The layout, made to give every pattern the skeleton's widths. */
  layoutOf(layout: Layout, skeleton: string): Layout;
  /** `usual` gives the presentation that a difference has without this setting. */
  presentationOf(layout: Layout, difference: Difference, usual: (of: Difference) => Presentation): Presentation;
}

export const EXACT_FIELDS = /* @__PURE__ */ new Feature<ExactFields>('feature/exact-fields');
