import { charsetFor } from '../codecs/charset';
import { Refusal } from '../text/result';
import { excerpt } from '../text/characters';
import { type Operation, type Options, type OptionSpec, PER_LINE_OPTION } from './operation';

export function isRecord(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

/** Checks the caller's options against the operation's, and fills in the defaults. */
export function resolveOptions(operation: Operation, given: unknown = {}): Options {
  given ??= {};
  if (!isRecord(given)) throw new Refusal('invalid-option', 'The options must be an object.');
  const specs = [...operation.options, PER_LINE_OPTION];
  for (const [name, value] of Object.entries(given)) {
    if (value !== undefined && !specs.some((spec) => spec.name === name)) {
      const known = specs.map((spec) => spec.name).join(', ');
      throw new Refusal('invalid-option', `${operation.id} has no option "${excerpt(name)}". It takes: ${known}.`);
    }
  }
  return Object.fromEntries(specs.map((spec) => [spec.name, checked(spec, given[spec.name])]));
}

function checked(spec: OptionSpec, value: unknown): unknown {
  if (value === undefined) {
    if (spec.required) throw new Refusal('missing-option', `The option "${spec.name}" is required.`);
    return spec.default;
  }
  const expected = unmetExpectation(spec, value);
  if (expected) throw new Refusal('invalid-option', `The option "${spec.name}" must be ${expected}.`);
  return spec.type === 'charset' ? charsetFor(value as string).name : value;
}

function unmetExpectation({ type, choices = [] }: OptionSpec, value: unknown): string | false {
  switch (type) {
    case 'boolean':
      return typeof value !== 'boolean' && 'true or false';
    case 'choice':
      return !choices.includes(value as string) && `one of: ${choices.join(', ')}`;
    case 'string':
    case 'charset':
      return typeof value !== 'string' && 'a string';
    case 'strings':
      return !(Array.isArray(value) && value.every((item) => typeof item === 'string')) && 'a list of strings';
    case 'object':
      return !isRecord(value) && 'an object';
  }
}
