export const INVOICE = { total: 1284.5, readings: 3, due: new Date('2026-03-01T02:30:00Z') };
