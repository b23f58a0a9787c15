// Plain JavaScript, as it runs in Node and in the browser.

/** The answers of `Texts.java` that the compiled bundles do not give. `open` gives a bundle's index module. */
export async function findDisagreements(answers, open, timeZone) {
  const loaded = new Map();
  const found = [];
  for (const answer of answers) {
    const { bundle, locale, key, args, text } = answer;
    const id = `${bundle} ${locale}`;
    if (!loaded.has(id)) loaded.set(id, await (await open(bundle)).load(locale, { timeZone }));
    const values = args.map((value) => (typeof value === 'object' ? new Date(value.date) : value));
    let ours;
    try {
      ours = loaded.get(id)(key, values.length > 0 ? values : undefined);
    } catch (error) {
      ours = error;
    }
    // Where Java throws for the branch that is chosen, any text will do.
    const agrees = text === null ? typeof ours === 'string' : ours === text;
    if (!agrees) found.push({ ...answer, ours: String(ours) });
  }
  return found;
}
