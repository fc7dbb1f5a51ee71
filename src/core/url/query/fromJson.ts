import { type Charset, charsetFor } from '../../codecs/charset';
import { type EncodeSet, keeping, percentEncode, STRICT } from '../../codecs/percentEncode';
import { readJson } from '../../codecs/json/read';
import type { JsonMember, JsonNode } from '../../codecs/json/value';
import { addNote, type Conversion, type Note, Refusal } from '../../text/result';
import { excerpt } from '../../text/characters';
import type { Span } from '../../text/span';
import { arrayMark } from './names';
import { byName, checkStyle, joinsItems, type QueryStyle } from './style';

export function jsonToQuery(text: string, style: QueryStyle): Conversion {
  checkStyle(style);
  return writeQuery(readMembers(text, '{"q": "a b"}'), style);
}

/** The members of a JSON object. Any other JSON is refused. */
export function readMembers(text: string, example: string): JsonMember<Span>[] {
  const root = readJson(text);
  if (root.type === 'object') return root.members;
  throw new Refusal('invalid-json', `The JSON must be an object, such as ${example}.`, { offset: root.start });
}

export function writeQuery(members: JsonMember<Span>[], style: QueryStyle): Conversion {
  const writer = new QueryWriter(style);
  writer.writeMembers(members, (name) => name);
  return { text: writer.parameters.join(style.separator), notes: writer.notes };
}

/** Encodes text from a JSON value. A refusal points at the value, since its escapes shift the offsets inside it. */
export function encodeFromJson(text: string, place: Span, set: EncodeSet, charset?: Charset): string {
  try {
    return percentEncode(text, set, charset);
  } catch (error) {
    if (error instanceof Refusal) error.note.offset = place.start;
    throw error;
  }
}

function isContainer({ type }: JsonNode): boolean {
  return type === 'array' || type === 'object';
}

class QueryWriter {
  readonly parameters: string[] = [];
  readonly notes: Note[] = [];
  private readonly charset: Charset;
  private readonly set: EncodeSet;

  constructor(private readonly style: QueryStyle) {
    this.charset = charsetFor(style.charset);
    // A delimiter must be escaped in names and values, even one that strict encoding keeps.
    const delimiters = style.separator + style.equals + (joinsItems(style) ? style.arrayFormatSeparator : '');
    const kept = [...'-._~'].filter((character) => !delimiters.includes(character)).join('');
    this.set = kept.length === 4 ? STRICT : keeping(kept);
  }

  writeMembers(members: JsonMember<Span>[], fullName: (name: string) => string): void {
    for (const { name, value } of this.style.sort ? members.toSorted(byName) : members) {
      if (!this.skips(value)) this.write(fullName(encodeFromJson(name, value, this.set, this.charset)), value);
    }
  }

  private write(name: string, node: JsonNode): void {
    if (node.type === 'array') this.writeArray(name, node.items, node);
    else if (node.type === 'object') {
      if (node.members.length === 0) this.lose(`"${excerpt(name)}" is an empty object, so it was left out.`, node);
      this.writeMembers(node.members, (key) => `${name}[${key}]`);
    } else if (node.type !== 'null') this.parameters.push(name + this.style.equals + this.encode(node));
    else if (name !== '') this.parameters.push(name);
    else this.lose('A null without a name was left out.', node);
  }

  private writeArray(name: string, all: JsonNode[], place: Span): void {
    const { arrayFormat, arrayFormatSeparator, equals } = this.style;
    const items = all.filter((item) => !this.skips(item));
    const marked = name + arrayMark(this.style);
    if (all.length === 0) {
      if (arrayFormat === 'bracket-separator') this.parameters.push(marked);
      else this.lose(`"${excerpt(name)}" is an empty array, so it was left out.`, place);
    } else if (arrayFormat === 'index' || items.some(isContainer)) {
      // Without indexes, nothing would tell which members belong to which item.
      items.forEach((item, index) => this.write(`${name}[${index}]`, item));
    } else if (joinsItems(this.style)) {
      const values = items.map((item) => this.encode(item));
      if (values.length > 0) this.parameters.push(marked + equals + values.join(arrayFormatSeparator));
    } else if (arrayFormat === 'colon-list-separator') {
      for (const item of items) this.parameters.push(marked + equals + this.encode(item));
    } else {
      for (const item of items) this.write(marked, item);
    }
  }

  private encode(node: JsonNode): string {
    if (node.type === 'null') {
      const message = 'This array style has no null, so an empty value stands for it.';
      addNote(this.notes, { code: 'null-as-empty', message, offset: node.start });
      return '';
    }
    const text = 'value' in node ? node.value : 'literal' in node ? node.literal : '';
    return encodeFromJson(text, node, this.set, this.charset);
  }

  private skips(node: JsonNode): boolean {
    if (node.type === 'null') return this.style.skipNull;
    return node.type === 'string' && node.value === '' && this.style.skipEmptyString;
  }

  private lose(message: string, place: Span): void {
    addNote(this.notes, { code: 'left-out', message, offset: place.start, unconverted: true });
  }
}
