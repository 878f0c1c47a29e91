// A recorded call is an entry and a chain of [member, arguments], where a namespace has none.

/** JSON has no NaN, infinities, typed arrays or undefined. */
export function toPlain(value) {
  if (typeof value === 'number') return Number.isFinite(value) ? value : { $number: `${value}` };
  if (ArrayBuffer.isView(value)) return { $column: Array.from(value, toPlain) };
  if (Array.isArray(value)) return value.map(toPlain);
  if (typeof value !== 'object' || value === null) return value ?? null;
  const members = Object.entries(value).filter(([, member]) => typeof member !== 'function');
  return Object.fromEntries(members.map(([name, member]) => [name, toPlain(member)]));
}

export function fromPlain(value) {
  if (Array.isArray(value)) return value.map(fromPlain);
  if (typeof value !== 'object' || value === null) return value;
  if (value.$number) return Number(value.$number);
  if (value.$column) return Float64Array.from(value.$column, fromPlain);
  return Object.fromEntries(Object.entries(value).map(([name, x]) => [name, fromPlain(x)]));
}

export const replay = (entry, chain) =>
  chain.reduce(
    (owner, [name, args]) => (args ? owner[name](...fromPlain(args)) : owner[name]),
    entry,
  );
