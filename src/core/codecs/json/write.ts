import type { JsonValue } from './value';

/** A JSON string that a document can hold: U+2028 and U+2029 are escaped too. */
export function writeJsonString(text: string): string {
  return JSON.stringify(text).replace(/[\u2028\u2029]/g, (separator) => `\\u${separator.charCodeAt(0).toString(16)}`);
}

/** Laid out as `JSON.stringify` does it; on one line if `indent` is empty. */
export function writeJson(value: JsonValue, indent = '  '): string {
  const colon = indent ? ': ' : ':';
  const pieces: string[] = [];

  function writeList<T>(brackets: string, items: T[], margin: string, writeItem: (item: T) => void): void {
    pieces.push(brackets.charAt(0));
    items.forEach((item, index) => {
      pieces.push(index > 0 ? ',' : '', margin, indent);
      writeItem(item);
    });
    pieces.push(items.length > 0 ? margin : '', brackets.charAt(1));
  }

  function write(node: JsonValue, margin: string): void {
    const inner = margin + indent;
    if (node.type === 'array') writeList('[]', node.items, margin, (item) => write(item, inner));
    else if (node.type === 'object') {
      writeList('{}', node.members, margin, (member) => {
        pieces.push(writeJsonString(member.name), colon);
        write(member.value, inner);
      });
    } else pieces.push(node.type === 'string' ? writeJsonString(node.value) : node.literal);
  }

  write(value, indent ? '\n' : '');
  return pieces.join('');
}
