import type { CompiledMessage } from '@x/message-format';
import {
  bindMessage,
  BY_INDEX,
  BY_NAME,
  choiceNodes as bindChoice,
  countNodes as bindCount,
  plainNodes as bindPlain,
  pluralNodes as bindPlural,
  selectNodes as bindSelect,
  tagNodes as bindTag,
} from '@x/message-format/internal';
import { beanValidationSyntax as bindBeanValidation, wicketSyntax as bindWicket } from '../syntax/index.js';

/** Binds the nodes of a pattern. Only `patternEngine` knows what to pass. */
export type Syntax = (nodes: never, source: never, kinds: never) => CompiledMessage<object>;

/** Binds one kind of node, for a `Syntax`. */
export type NodeKind = (...args: never[]) => unknown;

export const javaSyntax: Syntax = (nodes, source, kinds) => bindMessage(BY_INDEX, nodes, source, kinds);
export const icuSyntax: Syntax = (nodes, source, kinds) => bindMessage(BY_NAME, nodes, source, kinds);
export const wicketSyntax: Syntax = bindWicket;
export const beanValidationSyntax: Syntax = bindBeanValidation;

/** For an argument with no type. */
export const plainNodes: NodeKind = bindPlain;
export const choiceNodes: NodeKind = bindChoice;
/** For `#`, and plurals that give their number no format of its own. */
export const countNodes: NodeKind = bindCount;
export const selectNodes: NodeKind = bindSelect;
/** For all plurals, selects and `#`. */
export const pluralNodes: NodeKind = bindPlural;
export const tagNodes: NodeKind = bindTag;
