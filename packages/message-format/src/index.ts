export type { CompiledMessage } from './bind/compiled-message.js';
export type { MessagePart } from './bind/parts.js';
export type { MessageArguments } from './infer/java.js';
export { compileMessage } from './java/compile.js';
export { loadMessage } from './java/load.js';
export { parseMessage } from './java/parse.js';
export { printMessage } from './java/print.js';
export type { StoredMessage } from './stored/model.js';
export { storeMessage } from './stored/store.js';
export type {
  ArgumentName,
  ArgumentNode,
  Branch,
  ChoiceBranch,
  ChoiceNode,
  MessageNode,
  MessageSyntax,
  MessageTree,
  PluralNode,
  PoundNode,
  SelectNode,
  SourceRange,
  TagNode,
  TextNode,
} from './tree/model.js';
export { choiceType } from './types/choice.js';
export type { ArgumentFormat, MessageOptions, MessageType, MessageTypes, TypeContext } from './types/message-type.js';
export type { NumberArgument } from './types/numeric.js';
export { dateType, timeType } from './types/date.js';
export { listType } from './types/list.js';
export type { ListArgument } from './types/list-argument.js';
export { numberType } from './types/number.js';
