import type { CompiledMessage } from '@x/message-format';
import {
  bindMessage,
  choiceNodes as bindChoice,
  plainNodes as bindPlain,
  pluralNodes as bindPlural,
  tagNodes as bindTag,
} from '@x/message-format/internal';
import { beanValidationSyntax as bindBeanValidation, wicketSyntax as bindWicket } from '../syntax/index.js';

/** Binds the nodes of a pattern. Only `patternEngine` knows what to pass. */
export type Syntax = (nodes: never, source: never, kinds: never) => CompiledMessage<object>;

/** Binds one kind of node, for a `Syntax`. */
export type NodeKind = (...args: never[]) => unknown;

export const javaSyntax: Syntax = (nodes, source, kinds) => bindMessage('java', nodes, source, kinds);
export const icuSyntax: Syntax = (nodes, source, kinds) => bindMessage('icu', nodes, source, kinds);
export const wicketSyntax: Syntax = bindWicket;
export const beanValidationSyntax: Syntax = bindBeanValidation;

/** For an argument with no type. */
export const plainNodes: NodeKind = bindPlain;
export const choiceNodes: NodeKind = bindChoice;
/** For plurals, selects and `#`. */
export const pluralNodes: NodeKind = bindPlural;
export const tagNodes: NodeKind = bindTag;
