import { OPERATION_GROUPS } from '../../src/core/operations/catalogue';
import type { Operation, OptionSpec } from '../../src/core/operations/operation';

const code = (text: string): string => `\`${text}\``;
const escaped = (text: string): string => text.replace(/[\\`*_[\]<>|~]/g, '\\$&');

function table(header: string[], rows: string[][]): string {
  return [header, header.map(() => '---'), ...rows].map((cells) => `| ${cells.join(' | ')} |`).join('\n');
}

function values({ type, choices }: OptionSpec): string {
  const names = { boolean: 'true or false', string: 'text', strings: 'list', object: 'object', charset: 'label' };
  return type === 'choice' ? (choices ?? []).map(code).join(', ') : names[type];
}

function defaultOf(spec: OptionSpec): string {
  if (spec.setting) return `the setting ${code(`urlLens.${spec.setting}`)}`;
  if (spec.required) return 'required';
  return spec.default === undefined ? '' : code(JSON.stringify(spec.default));
}

function optionRows(operations: readonly Operation[]): string[][] {
  const users = new Map<string, string[]>();
  for (const { id, options } of operations) {
    for (const spec of options) {
      const row = JSON.stringify([code(spec.name), values(spec), defaultOf(spec), escaped(spec.description)]);
      users.set(row, [...(users.get(row) ?? []), code(id)]);
    }
  }
  return Array.from(users, ([row, ids]) => {
    const [name, ...rest] = JSON.parse(row);
    return [name, ids.length === operations.length ? 'all' : ids.join(', '), ...rest];
  });
}

/** The catalogue as Markdown: for each group, its operations and their options. */
export function operationTables(): string {
  return OPERATION_GROUPS.flatMap(({ title, operations }) => [
    `## ${title}`,
    table(
      ['Id', 'Title', 'Result'],
      operations.map(({ id, title, summary }) => [code(id), title, escaped(summary)]),
    ),
    table(['Option', 'Of', 'Values', 'Default', 'Meaning'], optionRows(operations)),
  ]).join('\n\n');
}
