import type { Steps } from '../../../text/steps';

/** The JavaScript of a file. */
export interface Script {
  /** As long as the file, so that offsets hold. All that is not script is blank. */
  code: string;
  dialect: string;
}

const DIALECTS: Readonly<Record<string, string>> = {
  javascript: 'jsx',
  javascriptreact: 'jsx',
  typescript: 'ts',
  typescriptreact: 'ts jsx',
};
const HAS_SCRIPT_BLOCKS = /^(?:html|vue|svelte|astro)$/;

/** A value may hold a `>`, as Vue's `generic="T extends List<U>"` does. */
const ATTRIBUTES = /(?:[^>"']|"[^"]{0,2000}"|'[^']{0,2000}'){0,2000}/.source;
const OPENING = new RegExp(`<!--|<textarea(?=[\\s>])|<script(?=[\\s>])(${ATTRIBUTES})>`, 'gi');
const NAMED_LANGUAGE = /\s(?:type|lang)\s*=\s*["']?(?:(?:text|application)\/)?([\w/+-]+)/gi;
const SCRIPT_LANGUAGE = /^(?:[jt]sx?|(?:java|ecma|type)script|module|babel)$/;

/** The file's language, if that may hold a script. Without an extension, the editor takes Vue and Svelte for plain text. */
export function scriptLanguage(languageId: string, path = ''): string | undefined {
  if (Object.hasOwn(DIALECTS, languageId)) return languageId;
  const name = languageId === 'plaintext' ? path.slice(path.lastIndexOf('.') + 1).toLowerCase() : languageId;
  return HAS_SCRIPT_BLOCKS.test(name) ? name : undefined;
}

export function* scriptOf(text: string, languageId: string): Steps<Script> {
  if (!HAS_SCRIPT_BLOCKS.test(languageId)) return { code: text, dialect: DIALECTS[languageId] ?? 'jsx' };
  const script = { code: '', dialect: 'jsx' };
  const opening = new RegExp(OPENING);
  for (let match = opening.exec(text); match; match = opening.exec(text)) {
    yield;
    const { 0: tag, 1: attributes } = match;
    if (tag.endsWith('/>')) continue;
    const start = opening.lastIndex;
    const closing = tag === '<!--' ? /-->/g : attributes === undefined ? /<\/textarea/gi : /<\/script/gi;
    closing.lastIndex = start;
    opening.lastIndex = closing.exec(text)?.index ?? text.length;
    const names = Array.from(attributes?.matchAll(NAMED_LANGUAGE) ?? [], ([, name = '']) => name.toLowerCase());
    if (attributes === undefined || !names.every((name) => SCRIPT_LANGUAGE.test(name))) continue;
    if (names.some((name) => name.startsWith('t'))) script.dialect = names.includes('tsx') ? 'ts jsx' : 'ts';
    // Neither a comment nor a statement goes on into the next block.
    script.code +=
      '\n;'.padEnd(start - script.code.length) + text.slice(start, opening.lastIndex).replace(/^(\s*)<!--/, '$1//--');
  }
  return { ...script, code: `${script.code}\n`.padEnd(text.length).slice(0, text.length) };
}
