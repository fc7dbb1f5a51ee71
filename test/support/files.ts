// Runs a command on a file's text as the editor does, without an editor.
import { convert, requireOperation } from '../../src/core/operations/convert';
import { groupValues, inputsOf, joinResults, routeOf, takenAsWritten } from '../../src/core/operations/inFile';
import { SourceText } from '../../src/core/source/sourceText';
import { targetAt } from '../../src/core/source/targets';
import { applyEdits } from '../../src/core/text/span';

export const AWKWARD_SIGNS = [
  ...'ab1 \n\t"\'`\\$&#<>(){}[],;:=?!*|^~@/+-é中🚀',
  '${x}',
  '$x',
  '#{x}',
  '??/',
  '"""',
  '“',
  '&amp;',
  '&copy',
  '</script>',
  '\\n',
  ': ',
  ' #',
];
export const AWKWARD_ESCAPES = [...AWKWARD_SIGNS, '\0', '\r', '\u2028', '\x7f', '%'].map((sign) =>
  Buffer.from(sign).toString('hex').replace(/../g, '%$&'),
);

/** ▮ marks a cursor, and ⟦…⟧ a selection. */
export function unmark(marked) {
  let removed = 0;
  const selections = [];
  for (const { 0: mark, index } of marked.matchAll(/[▮⟦⟧]/g)) {
    const offset = index - removed++;
    if (mark === '⟧') selections.at(-1).end = offset;
    else selections.push({ start: offset, end: offset });
  }
  return { text: marked.replace(/[▮⟦⟧]/g, ''), selections };
}

/** The file's kind comes from its ending alone. */
export function sourceFor(text, ending) {
  return new SourceText(text, 'plaintext', `/file.${ending}`);
}

export function runCommand(marked, ending, id, { quoting: asked, ...options } = {}) {
  const { text, selections } = unmark(marked);
  const [source, operation] = [sourceFor(text, ending), requireOperation(id)];
  const values = selections.flatMap(
    (span) => (span.start === span.end ? targetAt(source, span.start, operation.target) : source.selected(span)) ?? [],
  );
  const { quoting, isBeside } = routeOf(source, values, operation, asked);
  const lineEnd = isBeside ? undefined : text.includes('\r\n') ? '\r\n' : '\n';
  const done = groupValues(values.map((value) => ({ value }))).map((found) => {
    const group = quoting ? found : takenAsWritten(found);
    const results = inputsOf(group, operation).map((input) => convert(id, input, options));
    return { ...group, ...joinResults(group, operation, () => results.shift(), lineEnd) };
  });
  const edits = done.flatMap(({ start, end, result }) => (result.ok ? [{ start, end, text: result.text }] : []));
  return {
    text: isBeside ? text : applyEdits(text, edits),
    beside: isBeside ? edits[0]?.text : undefined,
    notes: done.flatMap(({ result }) => (result.ok ? result.notes : [{ ...result.error, unconverted: true }])),
    escapedFor: done[0]?.escapedFor,
  };
}
