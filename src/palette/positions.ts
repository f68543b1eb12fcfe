/** `count` evenly spaced fractions from 0 to 1; a single one lies in the middle. */
export function fractions(count: number): number[] {
  return Array.from({ length: count }, (_, index) => (count > 1 ? index / (count - 1) : 0.5));
}

/** The index of the last of the ascending marks that is at or below a value, or 0. */
export function lastAtOrBelow(marks: ArrayLike<number>, value: number): number {
  let low = 0;
  for (let high = marks.length; high - low > 1;) {
    const middle = (low + high) >> 1;
    if (marks[middle] <= value) low = middle;
    else high = middle;
  }
  return low;
}
