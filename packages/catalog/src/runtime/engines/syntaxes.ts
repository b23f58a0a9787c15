import type { CompiledMessage } from '@x/message-format';
import { bindIcuMessage, bindJavaMessage } from '@x/message-format/internal';
import { beanValidationSyntax as bindBeanValidation, wicketSyntax as bindWicket } from '../syntax/index.js';

/** Binds the nodes of a pattern. Only `patternEngine` knows what to pass. */
export type Syntax = (nodes: never, source: never) => CompiledMessage<object>;

export const javaSyntax: Syntax = bindJavaMessage;
export const icuSyntax: Syntax = bindIcuMessage;
export const wicketSyntax: Syntax = bindWicket;
export const beanValidationSyntax: Syntax = bindBeanValidation;
