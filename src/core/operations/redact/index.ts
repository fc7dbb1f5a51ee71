// Redact walks the layers itself, one branch at a time, since a tree stops at a count that a log soon passes.
import { UTF8 } from '../../codecs/charset';
import { FORMATS } from '../../layers/formats';
import type { Opening, Part } from '../../layers/layer';
import { allOf, readVerbatim } from '../../layers/reading';
import { excerpt } from '../../text/characters';
import { LIMITS } from '../../text/limits';
import { addNote, type Conversion, type Note, noteForError, Refusal } from '../../text/result';
import { applyEdits, type Edit } from '../../text/span';
import type { CountedSteps, Steps } from '../../text/steps';
import { unlessRefused } from '../../text/unlessRefused';
import { REDACTED, withoutPunctuation } from './finder';
import { FINDERS } from './secrets';

interface Search extends Opening {
  /** How often each name or kind was replaced. */
  replaced: Map<string, number>;
  notes: Note[];
}

/** A line end that is not inside wrapped Base64, such as a private key. */
const CUT = /\n(?![\w+/=]{1,80}\r?\n|-----END)/g;
const CHUNK_LENGTH = 64 * 1024;
const MAY_HIDE = /%[0-7u]|\\[u/]|&#?\w{1,8};|[a-z\d][A-Z][\w+/-]{10}/;
const WORD = /[^\s"'`<>]+(?:'\w[^\s"'`<>]*){0,64}/g;
const BASE64_RUN = /[\w+/-]{16,}=?=?/g;
/** Words and runs count as layers here, though they decode nothing. */
const DEEPEST = 2 * LIMITS.layerDepth;
const MOST_LISTED = 12;

export function* redact(text: string): CountedSteps<Conversion> {
  const search: Search = { charset: UTF8, inflatableBytes: 0, replaced: new Map(), notes: [] };
  let result = '';
  for (let start = 0; start < text.length;) {
    CUT.lastIndex = start + CHUNK_LENGTH;
    const chunk = text.slice(start, CUT.test(text) ? CUT.lastIndex : text.length);
    search.inflatableBytes =
      Math.max(search.inflatableBytes, 0) + (start === 0 ? LIMITS.inflatedBytes : 4 * chunk.length);
    const work = redactLayer(
      { kind: 'text', label: '', ...readVerbatim(chunk, allOf(chunk)), decoded: true },
      search,
      0,
    );
    let step = work.next();
    for (; !step.done; step = work.next()) yield 0;
    result += step.value;
    start += chunk.length;
    yield chunk.length;
  }
  return { text: result, notes: [summaryOf(search.replaced), ...search.notes] };
}

function summaryOf(replaced: ReadonlyMap<string, number>): Note {
  const caution = 'Check the text before you share it: a secret in an unusual form is not found.';
  if (replaced.size === 0) return { code: 'nothing-redacted', message: `Nothing was replaced. ${caution}` };
  const listed = [...replaced]
    .slice(0, MOST_LISTED)
    .map(([label, count]) => excerpt(label, 40) + (count > 1 ? ` (${count})` : ''));
  const more = replaced.size > MOST_LISTED ? ` and ${replaced.size - MOST_LISTED} more` : '';
  return { code: 'redacted', message: `Replaced ${listed.join(', ')}${more}. ${caution}` };
}

function* redactLayer(layer: Part, search: Search, depth: number): Steps<string> {
  // What was only split off its parent has been searched with it.
  const text = layer.decoded ? yield* redactPlain(layer.text, search) : layer.text;
  if (!MAY_HIDE.test(text)) return text;
  const edits: Edit[] = [];
  try {
    for (const part of partsOf({ ...layer, text }, search)) {
      if (depth === DEEPEST) throw new Refusal('too-deep', `Stopped at the limit of ${DEEPEST} layers deep.`);
      const inner = yield* redactLayer(part, search, depth + 1);
      // A layer that cannot be written again goes as a whole.
      if (inner !== part.text) edits.push({ ...part.span, text: unlessRefused(() => part.write(inner)) ?? REDACTED });
      yield;
    }
  } catch (error) {
    const message = `A part was not searched for secrets. ${noteForError(error).message}`;
    addNote(search.notes, { code: 'not-searched', message, unconverted: true });
  }
  return applyEdits(text, edits);
}

function* redactPlain(text: string, { replaced }: Search): Steps<string> {
  for (const finder of FINDERS) {
    const edits: Edit[] = [];
    // The pattern is shared, and another search may use it during a pause.
    for (let from = 0, tries = 1; ; tries++) {
      finder.pattern.lastIndex = from;
      const match = finder.pattern.exec(text);
      if (!match) break;
      from = finder.pattern.lastIndex;
      for (const secret of finder.read(text, match)) {
        edits.push(secret);
        replaced.set(secret.label, (replaced.get(secret.label) ?? 0) + 1);
        from = Math.max(from, secret.end);
      }
      if (tries % 256 === 0) yield;
    }
    text = applyEdits(text, edits);
  }
  return text;
}

/** The parts that a format finds in one value, or else the words of a longer text, or else the runs of Base64 in a word. */
function* partsOf(layer: Part, opening: Opening): Generator<Part, void> {
  const { text } = layer;
  // Base64 that went into a query unescaped has spaces for its pluses.
  const isOneValue = !/[\s"<]/.test(text) || (layer.kind === 'query-value' && /^[\w +/]+=*$/.test(text));
  for (const format of isOneValue ? FORMATS : []) {
    if (format.leafKinds?.includes(layer.kind)) return;
    const parts = format.open?.(layer, opening);
    if (parts) return void (yield* parts);
  }
  for (const { 0: word, index: start } of text.matchAll(/[\s"<]/.test(text) ? WORD : BASE64_RUN)) {
    if (word.length === text.length || !MAY_HIDE.test(word)) continue;
    const end = withoutPunctuation(text, start, start + word.length);
    yield { kind: 'token', label: '', ...readVerbatim(text, { start, end }) };
  }
}
