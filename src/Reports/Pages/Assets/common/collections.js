/**
 * @template T, K
 * @param {Iterable<T>} items
 * @param {(item: T) => K} keyOf
 * @returns {Map<K, T[]>}
 */
export function groupBy(items, keyOf) {
  const groups = new Map();
  for (const item of items) {
    const key = keyOf(item);
    if (!groups.get(key)?.push(item)) groups.set(key, [item]);
  }
  return groups;
}

/**
 * @template K, V
 * @param {(key: K) => V} compute
 * @returns {(key: K) => V}
 */
export function memoize(compute) {
  const known = new Map();
  return (key) => {
    if (!known.has(key)) {
      const value = compute(key);
      known.set(key, value);
      // What failed to load, as when the server was down, is tried again.
      if (value instanceof Promise) value.catch(() => known.delete(key));
    }
    return known.get(key);
  };
}

/**
 * @template V
 * @param {() => V} compute
 * @returns {() => V}
 */
export function once(compute) {
  const computeOnce = memoize(compute);
  return () => computeOnce(null);
}

const collator = new Intl.Collator("en", { numeric: true });

/**
 * A sorted copy; equal items keep their order.
 * @template T
 * @param {T[]} items
 * @param {(item: T) => string | number} keyOf
 * @param {1 | -1} [direction]
 * @returns {T[]}
 */
export function sortBy(items, keyOf, direction = 1) {
  // Comparing text is slow, and keys repeat: sort the distinct ones.
  return [...groupBy(items, keyOf)]
    .sort(([a], [b]) => direction * (typeof a === "number" && typeof b === "number" ? a - b : collator.compare(`${a}`, `${b}`)))
    .flatMap(([, group]) => group);
}

/**
 * @template T
 * @param {T[]} rows
 * @param {(row: T) => number} value
 */
export function sumOf(rows, value) {
  return rows.reduce((sum, row) => sum + value(row), 0);
}
