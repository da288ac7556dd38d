// A browser opens a page in a time that goes by its size, and field names would be most of it.

type Fields = Record<string, unknown>;

/** A list of objects, field by field. A missing value is null. */
interface Table {
  readonly rows: number;
  readonly columns: Record<string, unknown[]>;
}

const isObject = (value: unknown): value is Fields =>
  typeof value === 'object' && value !== null && !Array.isArray(value);

function toTable(_key: string, value: unknown): unknown {
  if (!Array.isArray(value) || value.length < 3 || !value.every((item) => isObject(item))) return value;
  const names = new Set(value.flatMap((row) => Object.keys(row).filter((name) => row[name] !== undefined)));
  const columns = Object.fromEntries([...names].map((name) => [name, value.map((row) => row[name])]));
  return { rows: value.length, columns } satisfies Table;
}

function fromTables(value: unknown): unknown {
  if (Array.isArray(value)) return typeof value[0] === 'number' ? value : value.map(fromTables);
  if (!isObject(value)) return value;
  if (!('columns' in value)) {
    for (const name in value) value[name] = fromTables(value[name]);
    return value;
  }
  const { rows, columns } = value as unknown as Table;
  const list = Array.from({ length: rows }, (): Fields => ({}));
  for (const name in columns) {
    // A column of objects is a table itself.
    (fromTables(columns[name]) as unknown[]).forEach((cell, row) => {
      if (cell !== null) list[row][name] = cell;
    });
  }
  return list;
}

/** JSON that can stand in a script element: without "<", no word can end the element. */
export const pack = (data: unknown): string => JSON.stringify(data, toTable).replaceAll('<', '\\u003c');

export const unpack = (text: string): unknown => fromTables(JSON.parse(text));
