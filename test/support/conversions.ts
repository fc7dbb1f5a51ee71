import assert from 'node:assert/strict';
import { convert } from '../../src/core/operations/convert';

export function converted(operation, text, options?, context?) {
  const result = convert(operation, text, options, context);
  assert.ok(result.ok, result.ok ? '' : `${operation} refused ${JSON.stringify(text)}: ${result.error.message}`);
  return result;
}

export function refusal(operation, text, options?, context?) {
  const result = convert(operation, text, options, context);
  assert.ok(!result.ok, `${operation} accepted ${JSON.stringify(text)}`);
  assert.notEqual(result.error.code, 'internal-error', result.error.message);
  return result.error;
}

export const codesOf = (result) => result.notes.map((note) => note.code);

/** Checks a result against a `convert` row of the fixtures. */
export function assertRow(result, row) {
  assert.equal(result.ok, !row.refused, JSON.stringify(result));
  if ('text' in row) assert.equal(result.text, row.text);
  if ('json' in row) assert.deepEqual(JSON.parse(result.text), row.json);
  if (row.note) assert.ok(codesOf(result).includes(row.note));
  if (row.passes) assert.equal(result.passes, row.passes);
}
