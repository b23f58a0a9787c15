/** Makes an input of about `size` UTF-16 units, and gives the work to time on it. */
export type Growth = (size: number) => () => unknown;

export type Cases = Readonly<Record<string, Growth>>;

/** Pieces that differ, each of about `length` units, to fill `size`. */
export function series(size: number, length: number, piece: (serial: number) => string): string[] {
  return Array.from({ length: size / length }, (_, serial) => piece(serial));
}

/** Runs `use` on a text that grows by `piece`. */
export function repeating(piece: string, use: (text: string) => unknown): Growth {
  return (size) => {
    const text = piece.repeat(size / piece.length);
    return () => use(text);
  };
}

/** For input that must be refused: finding the fault has to be linear too. */
export function refusing(piece: string, use: (text: string) => unknown): Growth {
  return repeating(piece, (text) => {
    try {
      use(text);
    } catch (error) {
      if ((error as { code?: string }).code) return;
      throw error;
    }
    throw new Error(`A text of ${piece} was not refused`);
  });
}
