export function formatNumber(value: number): string {
  return value.toLocaleString('en-US');
}

/** `1 line`, `1,000 lines`. */
export function counted(count: number, one: string, many = `${one}s`): string {
  return `${formatNumber(count)} ${count === 1 ? one : many}`;
}
