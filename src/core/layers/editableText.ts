import { typeNamed } from '../codecs/mediaTypes';
import { revealInvisible } from '../text/characters';
import { isJsonDocument, respaceLike } from './jsonSpacing';
import type { LayerNode } from './layer';

/** A layer's text as a document can hold it, with the way back. */
export interface EditableText {
  text: string;
  /** Whether some characters stand in it by name. */
  hasNames: boolean;
  /** The layer's text for what the document holds. */
  restore(saved: string, tidying?: Tidying): string;
}

/** What the editor's settings do to any document that is saved. */
export interface Tidying {
  insertFinalNewline?: boolean;
  trimFinalNewlines?: boolean;
  trimTrailingWhitespace?: boolean;
}

/** A document has one kind of line end, so where they are mixed each CR is named. */
const UNFIT_WITH_LF = /^\ufeff|[\0\r\u2028\u2029\p{Cs}]/gu;
const UNFIT_WITH_CRLF = /^\ufeff|[\0\u2028\u2029\p{Cs}]|\r(?!\n)/gu;

export function editableTextOf(original: string): EditableText {
  const unfit = /(?<!\r)\n/.test(original) ? UNFIT_WITH_LF : UNFIT_WITH_CRLF;
  const names = new Map([...new Set(original.match(unfit))].map((each) => [each, unusedName(each, original)]));
  const text = original.replace(unfit, (character) => names.get(character) ?? character);
  return {
    text,
    hasNames: names.size > 0,
    restore(saved, tidying = {}) {
      let changed = untidied(text, saved, tidying);
      if (changed === text) return original;
      for (const [character, name] of names) changed = changed.replaceAll(name, character);
      return respaceLike(original, changed);
    },
  };
}

function unusedName(character: string, text: string): string {
  const name = revealInvisible(character);
  if (!text.includes(name)) return name;
  const taken = new Set(text.match(/ \d+⟩/g));
  let number = 2;
  while (taken.has(` ${number}⟩`)) number++;
  return name.replace('⟩', ` ${number}⟩`);
}

/** Settings for source files must not add a line break to a value, nor make a change of a save that has none. */
function untidied(shown: string, saved: string, tidying: Tidying): string {
  const kept = tidying.insertFinalNewline && !shown.endsWith('\n') ? saved.replace(/\r?\n$/, '') : saved;
  let tidied = shown;
  if (tidying.trimTrailingWhitespace) tidied = tidied.replace(/(?<![ \t])[ \t]+$/gm, '');
  if (tidying.trimFinalNewlines) tidied = tidied.replace(/(?<![\r\n])(\r?\n)[\r\n]+$/, '$1');
  return kept === tidied ? shown : kept;
}

/** The file extension that gives a layer's text its language. */
export function extensionFor({ text, mediaType = '', kind, label }: LayerNode): string {
  const declared = typeNamed(mediaType.replace(/^application\/(?:x-)?javascript$/, 'text/javascript'))?.extension;
  if (declared !== undefined && declared !== 'txt') return declared;
  if (kind === 'segment' && label === 'Script') return 'js';
  if (isJsonDocument(text)) return 'json';
  const tag = /^\s*<([?!]?[A-Za-z][\w:.-]*|!--)/.exec(text)?.[1];
  if (tag === undefined || !text.trimEnd().endsWith('>') || /^\s*<[^\s>]*(?:@|:\/\/)/.test(text)) return 'txt';
  return /^(?:!doctype|html|head|body|script|style|div|span|p|a|b|i|img|h\d|ul|table|form|iframe)$/i.test(tag)
    ? 'html'
    : 'xml';
}
