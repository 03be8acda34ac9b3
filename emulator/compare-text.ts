/** For sorting. `localeCompare` would depend on the computer, and its first call takes long. */
export function compareText(one: string, other: string): number {
  return Number(one > other) - Number(one < other);
}
