// Small tools for lists and numbers.

/**
 * @template Key, Value
 * @param {Map<Key, Value[]>} map
 * @param {Key} key
 * @param {Value} value
 */
export function addTo(map, key, value) {
  const list = map.get(key);
  if (list) list.push(value);
  else map.set(key, [value]);
}

/**
 * @template Key, Value
 * @param {Value[]} list
 * @param {(value: Value) => Key} keyOf
 */
export function groupBy(list, keyOf) {
  /** @type {Map<Key, Value[]>} */
  const groups = new Map();
  for (const value of list) addTo(groups, keyOf(value), value);
  return groups;
}

/**
 * The index of the first entry that passes a test, which all later entries pass too.
 * @template Value
 * @param {Value[]} list
 * @param {(value: Value) => boolean} test
 */
export function firstIndex(list, test) {
  let low = 0;
  let high = list.length;
  while (low < high) {
    const middle = Math.floor((low + high) / 2);
    if (test(list[middle])) high = middle;
    else low = middle + 1;
  }
  return low;
}

/**
 * @template Value
 * @param {Value[]} list one that is not empty
 */
export function lastOf(list) {
  return list[list.length - 1];
}

/** @param {number[]} numbers */
export function sum(numbers) {
  return numbers.reduce((total, number) => total + number, 0);
}

/**
 * The greatest number, and at least 0. `Math.max(...numbers)` would overflow the stack on a long list.
 * @param {number[]} numbers
 */
export function greatest(numbers) {
  return numbers.reduce((most, number) => Math.max(most, number), 0);
}
