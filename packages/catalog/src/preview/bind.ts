import {
  beanValidationSyntax,
  choiceNodes,
  icuSyntax,
  javaSyntax,
  patternEngine,
  plainNodes,
  pluralNodes,
  tagNodes,
  wicketSyntax,
} from '@x/catalog-runtime/engines';
import { formatSyntaxOf } from '@x/catalog-runtime/internal';
import { hostPlurals } from '@x/catalog-runtime/types';
import type { LocaleData, LocaleLike } from '@x/locale';
import { languageTagOf } from '@x/locale/internal';
import { type CompiledMessage, storeMessage } from '@x/message-format';
import { builtInTypes, OWN_TYPES } from '../read/format-types.js';
import type { Message } from '../read/message.js';

/** Binds a message as a compiled module would, with every engine. What `data` lacks is the host's. */
export function bindPreview(
  { syntax, tree }: Message,
  locale: LocaleLike | undefined,
  timeZone: string | undefined,
  data: LocaleData,
): Pick<CompiledMessage<object>, 'toParts'> & ((args?: object) => string) {
  const engine = patternEngine({
    syntaxes: {
      java: javaSyntax,
      printf: javaSyntax,
      nls: javaSyntax,
      text: icuSyntax,
      icu: icuSyntax,
      wicket: wicketSyntax,
      'bean-validation': beanValidationSyntax,
      'spring-names': beanValidationSyntax,
      'spring-validation': beanValidationSyntax,
    },
    nodes: { plain: plainNodes, choice: choiceNodes, plural: pluralNodes, tag: tagNodes },
    types: { ...builtInTypes(formatSyntaxOf(syntax)), ...OWN_TYPES },
    plurals: hostPlurals,
  });
  const catalog = { version: 2, baseName: '', locale: languageTagOf(locale), messages: [] };
  return engine(catalog, { locale: locale ?? catalog.locale, timeZone, data })([
    syntax,
    ...storeMessage(tree).slice(2),
  ]);
}
