import { replay } from '@x-tools/oracle';
import { Collator } from '@x/collator';
import { RuleBasedCollator } from '@x/collator/rules';

replay('collator', ({ locale, settings: [strength, decomposition], source, target }) => {
  const collator = Collator.getInstance(locale);
  collator.setStrength(strength);
  collator.setDecomposition(decomposition);
  return [
    Math.sign(collator.compare(source, target)),
    collator.equals(source, target),
    Math.sign(collator.getCollationKey(source).compareTo(collator.getCollationKey(target))),
  ];
});

replay(
  'collation-rules',
  ({ rules, settings: [strength, decomposition], source, target, offset }) => {
    const collator = new RuleBasedCollator(rules);
    collator.setStrength(strength);
    collator.setDecomposition(decomposition);
    const elements = collator.getCollationElementIterator(source);
    const steps = Array.from(
      elements,
      (order) => `${(order >>> 0).toString(16)} ${elements.getOffset()} ${elements.getMaxExpansion(order)}`,
    );
    elements.setOffset(offset);
    const key = collator.getCollationKey(source);
    return [
      collator.compare(source, target),
      key.compareTo(collator.getCollationKey(target)),
      Buffer.from(key.toByteArray()).toString('hex'),
      steps,
      [elements.getOffset(), elements.next()],
    ];
  },
  { maxSkipped: 0.01 },
);
