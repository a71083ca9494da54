export const round = (value, digits = 2) => Number(value.toFixed(digits));

export const sum = (rows, key) => rows.reduce((total, row) => total + row[key], 0);

/** A screen in which every cell differs from the step before. */
export function fullScreen(step, { rows, columns }, letters = 'abcdefghijklmnopqrstuvwxyz') {
  return Array.from({ length: rows }, (_, row) =>
    Array.from(
      { length: columns },
      (_, column) => letters[(step + 7 * row + column) % letters.length],
    ).join(''),
  );
}
