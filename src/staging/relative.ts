export { TimeAgoFormat } from '../relative/time-ago/time-ago-format.js';
export type {
  ResolvedTimeAgo,
  TimeAgoForms,
  TimeAgoLabels,
  TimeAgoOptions,
  TimeAgoPart,
  TimeAgoRounding,
  TimeAgoStep,
  TimeAgoStepInput,
  TimeAgoStyle,
  TimeAgoUnit,
  TimeAgoWidth,
} from '../relative/time-ago/types.js';
