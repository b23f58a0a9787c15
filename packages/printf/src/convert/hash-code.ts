import { hashString } from '@x/base';
import { doubleBits } from './hex-float.js';
import { bitsOf } from './integer.js';

const NAN_HASH = 0x7ff80000;
const identities = /* @__PURE__ */ new WeakMap<object, number>();
let lastIdentity = 0;

/** The `hashCode()` of the Java object that a value stands for. */
export function hashCodeOf(value: unknown): number {
  if (typeof value === 'boolean') return value ? 1231 : 1237;
  if (typeof value === 'bigint') return bigIntegerHash(value);
  if (typeof value === 'number') {
    const bits = bitsOf(value);
    if (Number.isNaN(value)) return NAN_HASH;
    return bits === 32 ? value : foldLong(bits ? BigInt(value) : doubleBits(value));
  }
  if (Object(value) !== value) return hashString(String(value));
  if (value instanceof Date) return foldLong(BigInt(value.getTime() || 0));
  const object = value as { hashCode?(): number };
  if (typeof object.hashCode === 'function') return object.hashCode();
  if (!identities.has(object)) {
    lastIdentity++;
    identities.set(object, lastIdentity);
  }
  return identities.get(object)!;
}

function foldLong(long: bigint): number {
  return Number(BigInt.asIntN(32, long ^ (long >> 32n)));
}

/** The magnitude's 32-bit words, from the highest, hashed as a string's units are; then the sign. */
function bigIntegerHash(value: bigint): number {
  const hex = (value < 0 ? -value : value).toString(16);
  let hash = 0;
  for (let end = hex.length % 8 || 8; end <= hex.length; end += 8) {
    hash = (Math.imul(hash, 31) + parseInt(hex.slice(Math.max(0, end - 8), end), 16)) | 0;
  }
  return value < 0 ? -hash : hash;
}
