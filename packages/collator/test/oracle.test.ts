import { replayLoosely } from '@x-tools/oracle';
import { Collator } from '@x/collator';

replayLoosely('collator', ({ locale, settings: [strength, decomposition], source, target }) => {
  const collator = Collator.getInstance(locale);
  collator.setStrength(strength);
  collator.setDecomposition(decomposition);
  return [
    Math.sign(collator.compare(source, target)),
    collator.equals(source, target),
    Math.sign(collator.getCollationKey(source).compareTo(collator.getCollationKey(target))),
  ];
});
