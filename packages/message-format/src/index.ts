export type { CompiledMessage } from './bind/compiled-message.js';
export type { MessagePart } from './bind/parts.js';
export { formatMessage, getMessage } from './bundle/java.js';
export type { FormatMessageOptions, MessageSource } from './bundle/source.js';
export type { MessageField } from './classes/field.js';
export { MessageFormat } from './classes/message-format.js';
export type { MessageFormatOptions } from './classes/subformats.js';
export type { MessageArguments } from './infer/java.js';
export { compileMessage } from './java-syntax/compile.js';
export { loadMessage } from './java-syntax/load.js';
export { parseMessage, parseMessageLeniently } from './java-syntax/parse.js';
export { printMessage } from './java-syntax/print.js';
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
export { compactType } from './types/compact.js';
export { dateType, timeType } from './types/date.js';
export { type JavaTimeTypeName, javaTimeTypes } from './types/java-time.js';
export type { ListArgument } from './types/list-argument.js';
export { listType } from './types/list.js';
export type { ArgumentFormat, MessageOptions, MessageType, MessageTypes, TypeContext } from './bind/message-type.js';
export { numberType } from './types/number.js';
export type { NumberArgument } from './bind/numeric.js';
export { type NamedStyle, withStyles } from './types/styles.js';
