/** `NumericShaper.Range`: a script with digits of its own. */
export type ShaperRange =
  | 'EUROPEAN'
  | 'ARABIC'
  | 'EASTERN_ARABIC'
  | 'DEVANAGARI'
  | 'BENGALI'
  | 'GURMUKHI'
  | 'GUJARATI'
  | 'ORIYA'
  | 'TAMIL'
  | 'TELUGU'
  | 'KANNADA'
  | 'MALAYALAM'
  | 'THAI'
  | 'LAO'
  | 'TIBETAN'
  | 'MYANMAR'
  | 'ETHIOPIC'
  | 'KHMER'
  | 'MONGOLIAN'
  | 'NKO'
  | 'MYANMAR_SHAN'
  | 'LIMBU'
  | 'NEW_TAI_LUE'
  | 'BALINESE'
  | 'SUNDANESE'
  | 'LEPCHA'
  | 'OL_CHIKI'
  | 'VAI'
  | 'SAURASHTRA'
  | 'KAYAH_LI'
  | 'CHAM'
  | 'TAI_THAM_HORA'
  | 'TAI_THAM_THAM'
  | 'JAVANESE'
  | 'MEETEI_MAYEK'
  | 'SINHALA'
  | 'MYANMAR_TAI_LAING';

/** Each range's zero, and the first and last code unit of its script. The first 19 are in the order of their mask bits. */
export const RANGES: Readonly<Record<ShaperRange, readonly [zero: number, first: number, last: number]>> = {
  EUROPEAN: [0x30, 0x0, 0x2ff],
  ARABIC: [0x660, 0x600, 0x77f],
  EASTERN_ARABIC: [0x6f0, 0x600, 0x77f],
  DEVANAGARI: [0x966, 0x900, 0x97f],
  BENGALI: [0x9e6, 0x980, 0x9ff],
  GURMUKHI: [0xa66, 0xa00, 0xa7f],
  GUJARATI: [0xae6, 0xa80, 0xaff],
  ORIYA: [0xb66, 0xb00, 0xb7f],
  TAMIL: [0xbe6, 0xb80, 0xbff],
  TELUGU: [0xc66, 0xc00, 0xc7f],
  KANNADA: [0xce6, 0xc80, 0xcff],
  MALAYALAM: [0xd66, 0xd00, 0xd7f],
  THAI: [0xe50, 0xe00, 0xe7f],
  LAO: [0xed0, 0xe80, 0xeff],
  TIBETAN: [0xf20, 0xf00, 0xfff],
  MYANMAR: [0x1040, 0x1000, 0x107f],
  // Ethiopic has no zero: this is the code before its one.
  ETHIOPIC: [0x1368, 0x1200, 0x137f],
  KHMER: [0x17e0, 0x1780, 0x17ff],
  MONGOLIAN: [0x1810, 0x1800, 0x18ff],
  NKO: [0x7c0, 0x7c0, 0x7ff],
  MYANMAR_SHAN: [0x1090, 0x1000, 0x109f],
  LIMBU: [0x1946, 0x1900, 0x194f],
  NEW_TAI_LUE: [0x19d0, 0x1980, 0x19df],
  BALINESE: [0x1b50, 0x1b00, 0x1b7f],
  SUNDANESE: [0x1bb0, 0x1b80, 0x1bbf],
  LEPCHA: [0x1c40, 0x1c00, 0x1c4f],
  OL_CHIKI: [0x1c50, 0x1c50, 0x1c7f],
  VAI: [0xa620, 0xa500, 0xa63f],
  SAURASHTRA: [0xa8d0, 0xa880, 0xa8df],
  KAYAH_LI: [0xa900, 0xa900, 0xa92f],
  CHAM: [0xaa50, 0xaa00, 0xaa5f],
  TAI_THAM_HORA: [0x1a80, 0x1a20, 0x1aaf],
  TAI_THAM_THAM: [0x1a90, 0x1a20, 0x1aaf],
  JAVANESE: [0xa9d0, 0xa980, 0xa9df],
  MEETEI_MAYEK: [0xabf0, 0xabc0, 0xabff],
  SINHALA: [0xde6, 0xd80, 0xdff],
  MYANMAR_TAI_LAING: [0xa9f0, 0xa9e0, 0xa9ff],
};
