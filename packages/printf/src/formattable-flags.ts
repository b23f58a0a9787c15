/** The bits of `flags` in `Formattable.formatTo`. */
export const FormattableFlags = { LEFT_JUSTIFY: 1, UPPERCASE: 2, ALTERNATE: 4 } as const;
