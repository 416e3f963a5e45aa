export type { MessageArguments, TagFunction } from '../message/argument-types.js';
export { MessageFormat } from '../message/message-format.js';
export type { MessagePart } from '../message/output.js';
export type { ArgumentFormat } from '../message/settings.js';
export type { ApostropheMode } from '../message/tree.js';
export { ChoiceFormat } from '../message/choice-format.js';
export { PluralFormat } from '../message/plural-format.js';
export { SelectFormat } from '../message/select-format.js';
