import { guessCharsets } from '../../codecs/guessCharset';
import { percentDecode } from '../../codecs/percentDecode';
import type { LayerOptions } from '../../layers/tree';
import { safetyFindings } from '../../checks/safety';
import { codePointLabel, invisibleName } from '../../text/characters';
import { textOf } from '../../text/span';
import { characterAt, type Focus, focusOn } from './focus';
import { codeBlock, inlineCode, link, plainText } from './markdown';
import { outline } from './layerList';

export type HoverAction = 'copy' | 'replace' | 'edit' | 'inspect';

export interface HoverInput extends LayerOptions {
  /** The token, and the pointer's offset in it. */
  text: string;
  offset: number;
  /** False for a URL with nothing to decode, which gets a hover only for a safety finding. */
  isEncoded: boolean;
  /** The token goes on past what was read. */
  isCut: boolean;
  /** The address of a link. */
  target: (action: HoverAction, charset?: string) => string;
}

const MOST_WARNINGS = 3;

/** The hover's Markdown, or undefined if there is nothing worth saying. */
export function renderHover(input: HoverInput): string | undefined {
  const focus = focusOn(input.text, input.offset, input);
  const warnings = safetyFindings(focus.root);
  const warningLines = warnings
    .slice(0, MOST_WARNINGS)
    .map(({ message, layer }) => `⚠ ${plainText(message)} *${plainText(`(${layer})`)}*`);
  if (warnings.length > MOST_WARNINGS) warningLines.push(`*${warnings.length - MOST_WARNINGS} more in Inspect*`);
  const inspect = link('Inspect', input.target('inspect'), 'Show all parts and layers in the side panel');

  const layers = outline(focus);
  const guesses = input.isEncoded ? guessLines(focus, input) : [];
  if (!input.isEncoded || (layers === '' && guesses.length === 0 && focus.value === focus.content.text)) {
    return warnings.length > 0 ? [...warningLines, inspect].join('\n\n') : undefined;
  }

  const isBinary = focus.lead?.kind === 'binary';
  const value = codeBlock(isBinary ? (focus.lead?.detail ?? '') : focus.value);
  const isDecoded = !isBinary && (focus.lead?.decoded === true || focus.value !== focus.content.text);
  const actions = [
    link('Copy', input.target('copy'), 'Copy the decoded value'),
    link('Replace', input.target('replace'), 'Replace the encoded text with the decoded one'),
    link('Edit Decoded', input.target('edit'), 'Edit a layer as a document of its own'),
  ];
  return [
    value.markdown,
    plusReading(focus),
    ...guesses,
    layers,
    characterLine(focus, input.offset),
    ...warningLines,
    partialNote(focus, input.isCut, value.isWhole),
    [...(isDecoded ? actions : []), inspect].join(' · '),
  ]
    .filter(Boolean)
    .join('\n\n');
}

/** Outside a query, nothing tells whether a plus was written for a space. */
function plusReading({ content, path, lead, charset }: Focus): string {
  const layers = [content, ...path];
  const written = lead?.kind === 'percent' && textOf(layers[layers.indexOf(lead) - 1]?.text ?? '', lead.span);
  if (!written || !written.includes('+') || /^data:/i.test(content.text)) return '';
  return `If \`+\` is a space: ${inlineCode(percentDecode(written, { charset, plusAsSpace: true }).text, 200)}`;
}

function guessLines(focus: Focus, input: HoverInput): string[] {
  const { content, path, lead, value, charset } = focus;
  const hasInvalidBytes = (text: string): boolean =>
    percentDecode(text, { charset }).notes.some(({ code }) => code === 'invalid-bytes');
  if (lead?.kind === 'binary' || !hasInvalidBytes(value)) return [];
  // The outermost text with such bytes holds the most evidence.
  const evidence = [content, ...path].find(({ text }) => hasInvalidBytes(text))?.text ?? value;
  const guesses = guessCharsets(evidence).flatMap(({ charset: name }) => {
    const reading = focusOn(input.text, input.offset, { ...input, charset: name }).value;
    const decode = link(plainText(name), input.target('replace', name), `Decode as ${name}`);
    return reading === value ? [] : [`${decode} ${inlineCode(reading, 60)}`];
  });
  const fault = `Some escapes are not valid ${plainText(charset.name.toUpperCase())}`;
  return [guesses.length > 0 ? [`${fault}. Guesses:`, ...guesses].join('  \n') : `${fault}.`];
}

function characterLine(focus: Focus, offset: number): string {
  const { escape, character } = characterAt(focus, offset) ?? {};
  if (escape === undefined || character === undefined) return '';
  const name = [...character].length === 1 ? invisibleName(character) : undefined;
  const codePoints = [...character].slice(0, 4).map(codePointLabel).join(' ');
  return `${inlineCode(escape)} is ${name ?? inlineCode(character)} (${codePoints})`;
}

function partialNote({ root }: Focus, isCut: boolean, isWhole: boolean): string {
  if (isCut) return '*Only a part is shown: a hover reads 64 Ki characters around the pointer.*';
  if (root.limit !== undefined) return `*${plainText(root.limit)}*`;
  return isWhole ? '' : '*Only a part is shown. Copy takes it all.*';
}
