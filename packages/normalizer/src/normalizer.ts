import { checkConstant, checkString, type EnumMethods, enumOf } from '@x/base';

/** Unicode's four forms. `D` takes characters apart and `C` joins them; `K` also turns `ﬁ` into `fi` and `²` into `2`. */
export type NormalizerForm = 'NFD' | 'NFC' | 'NFKD' | 'NFKC';

/** Java's `Normalizer`, on the engine's `String.prototype.normalize`. */
export class Normalizer {
  static readonly Form: { readonly [Form in NormalizerForm]: Form } & EnumMethods<NormalizerForm> =
    /* @__PURE__ */ enumOf({ NFD: 'NFD', NFC: 'NFC', NFKD: 'NFKD', NFKC: 'NFKC' });

  private constructor() {}

  /** `Normalizer.normalize('é', 'NFD')` gives `e` and a combining acute. */
  static normalize(src: string, form: NormalizerForm): string {
    checkString('src', src);
    checkConstant('form', form, Normalizer.Form);
    return src.normalize(form);
  }

  static isNormalized(src: string, form: NormalizerForm): boolean {
    return Normalizer.normalize(src, form) === src;
  }
}
