import type { QueryStyle } from './style';

/** Where a parameter's name puts its value. */
export interface ValuePlace {
  /** The keys from the root down. An array's index is a key too. */
  path: string[];
  /** The name ends in the mark of an array, such as `[]`. */
  inArray: boolean;
  /** The name ends in an index, such as `[0]`. */
  hasIndex: boolean;
  /** The name without an array's mark or index, by which `types` knows it. */
  stem: string;
}

const ARRAY_MARKS: Partial<Record<QueryStyle['arrayFormat'], string>> = {
  bracket: '[]',
  index: '[]',
  'bracket-separator': '[]',
  'colon-list-separator': ':list',
};

export function arrayMark({ arrayFormat }: QueryStyle): string {
  return ARRAY_MARKS[arrayFormat] ?? '';
}

export function placeOf(name: string, style: QueryStyle): ValuePlace {
  const mark = [arrayMark(style), style.nested ? '[]' : ''].find((ending) => ending && name.endsWith(ending));
  const unmarked = mark ? name.slice(0, -mark.length) : name;
  const index = !mark && (style.nested || style.arrayFormat === 'index') ? /\[(\d+)\]$/.exec(name) : null;
  const stem = index ? name.slice(0, index.index) : unmarked;
  const path = style.nested ? nestedKeys(unmarked) : index ? [stem, index[1] ?? ''] : [stem];
  return { path, inArray: Boolean(mark), hasIndex: Boolean(index), stem };
}

/** `a[b][0]` as `a`, `b`, `0`. A name with anything else after its first bracket is one key, so that none of it is lost. */
function nestedKeys(name: string): string[] {
  const first = name.indexOf('[');
  if (first < 0) return [name];
  const keys = first > 0 ? [name.slice(0, first)] : [];
  let depth = 0;
  let keyStart = 0;
  for (let index = first; index < name.length; index++) {
    if (name[index] === '[') {
      if (depth++ === 0) keyStart = index + 1;
    } else if (depth === 0) return [name];
    // As in qs, `a[][b]` is a member of the array's first item.
    else if (name[index] === ']' && --depth === 0) keys.push(name.slice(keyStart, index) || '0');
  }
  return depth === 0 ? keys : [name];
}
