import type { JSONScanner } from 'jsonc-parser';
import { jsonSyntax } from '../../libraries';
import { LIMITS } from '../../text/limits';
import { Refusal } from '../../text/result';
import { excerpt } from '../../text/characters';
import type { JsonNode } from './value';

/** Reads strict JSON, or refuses with `invalid-json` or `too-deep` and the offset. A leading BOM is white space. */
export function readJson(text: string): JsonNode {
  return new JsonReader(text).readDocument();
}

/** Undefined where `readJson` would refuse. */
export function tryReadJson(text: string): JsonNode | undefined {
  try {
    return readJson(text);
  } catch (error) {
    if (error instanceof Refusal) return undefined;
    throw error;
  }
}

/** The library's own parser recurses without limit and reads on past errors, so only its scanner is used. */
class JsonReader {
  private readonly scanner: JSONScanner;
  private start = 0;
  private token = '';

  constructor(private readonly text: string) {
    this.scanner = jsonSyntax().createScanner(text, false);
    if (text.startsWith('\ufeff')) this.scanner.setPosition(1);
  }

  readDocument(): JsonNode {
    this.advance();
    const value = this.readValue(0);
    if (this.advance() !== '') this.refuse('the end of the text');
    return value;
  }

  private advance(): string {
    do {
      this.scanner.scan();
      this.start = this.scanner.getTokenOffset();
      this.token = this.text.slice(this.start, this.scanner.getPosition());
    } while (/^[ \t\r\n]/.test(this.token));
    return this.token;
  }

  private readValue(depth: number): JsonNode {
    const { token, start } = this;
    const end = start + token.length;
    if (token === '[') {
      const items = this.readList(']', depth, () => this.readValue(depth + 1));
      return { type: 'array', items, start, end: this.start + 1 };
    }
    if (token === '{') {
      const members = this.readList('}', depth, () => {
        const name = this.readString('a name in double quotes');
        if (this.advance() !== ':') this.refuse('a colon');
        this.advance();
        return { name, value: this.readValue(depth + 1) };
      });
      return { type: 'object', members, start, end: this.start + 1 };
    }
    if (token === 'null') return { type: 'null', literal: token, start, end };
    if (token === 'true' || token === 'false') return { type: 'boolean', literal: token, start, end };
    if (/^-?\d/.test(token) && !this.scanner.getTokenError()) return { type: 'number', literal: token, start, end };
    return { type: 'string', value: this.readString('a value'), start, end };
  }

  private readList<T>(closer: string, depth: number, readItem: () => T): T[] {
    if (depth >= LIMITS.nesting) {
      const message = `The JSON is nested deeper than the limit of ${LIMITS.nesting} levels.`;
      throw new Refusal('too-deep', message, { offset: this.start });
    }
    const items: T[] = [];
    if (this.advance() === closer) return items;
    for (;;) {
      items.push(readItem());
      if (this.advance() === closer) return items;
      if (this.token !== ',') this.refuse(`a comma or ${closer}`);
      this.advance();
    }
  }

  private readString(expected: string): string {
    if (!this.token.startsWith('"')) this.refuse(expected);
    if (!this.scanner.getTokenError()) return this.scanner.getTokenValue();
    for (const { 0: found, index } of this.token.matchAll(/\\(?:["\\/bfnrt]|u[0-9A-Fa-f]{4})?|[\0-\x1f]/g)) {
      if (found.length > 1) continue;
      const cause =
        found === '\\'
          ? `${excerpt(this.token.slice(index, index + 2))} is not an escape here`
          : `a string cannot hold a raw ${excerpt(found)}`;
      throw invalidJson(cause, this.start + index);
    }
    throw invalidJson('a string has no closing quote on its line', this.start);
  }

  private refuse(expected: string): never {
    const found = this.token === '' ? 'the end of the text' : `"${excerpt(this.token, 20)}"`;
    throw invalidJson(`expected ${expected}, but found ${found}`, this.start);
  }
}

function invalidJson(cause: string, offset: number): Refusal {
  return new Refusal('invalid-json', `Not valid JSON: ${cause}.`, { offset });
}
