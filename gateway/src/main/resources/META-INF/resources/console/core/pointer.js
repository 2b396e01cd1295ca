/** Reads and writes a request by JSON pointer, which is how the API places its errors. */
const keys = (pointer) => pointer.split('/').slice(1);

export function read(model, pointer) {
  return keys(pointer).reduce((parent, key) => parent?.[key], model);
}

/** Writing `undefined` removes the field. */
export function write(model, pointer, value) {
  const path = keys(pointer);
  const last = path.pop();
  const parent = path.reduce((object, key) => (object[key] ??= {}), model);
  if (value === undefined) delete parent[last];
  else parent[last] = value;
}

export const isWithin = (pointer, ancestor) => pointer === ancestor || pointer.startsWith(`${ancestor}/`);

/** The pointer of every plain value. */
export function leaves(value, pointer = '') {
  if (value === null || value === undefined) return [];
  if (typeof value !== 'object') return [pointer];
  return Object.entries(value).flatMap(([key, child]) => leaves(child, `${pointer}/${key}`));
}
