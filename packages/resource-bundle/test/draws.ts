import fc from 'fast-check';

const unit = fc.oneof(
  fc.constantFrom(...' \t\n\r\f\\=:#!u<>&"\']\0\x85\u2028\uFEFF', '\uD83D', '\uDE00'),
  fc.integer({ min: 0, max: 0xfffe }).map((code) => String.fromCharCode(code)),
);

/** Any UTF-16 units but U+FFFF, with many of those that either form must escape. */
export const anyText = fc.string({ unit });

export const anyEntries = fc.array(fc.tuple(anyText, anyText)).map((pairs) => new Map(pairs));
