// Many cursors in one file, from finding their values to the file's new text.
import { runCommand } from '../test/support/files';
import { type Figure, figure, inTurns, timed } from './measure';

const VALUE = '"https:\\/\\/example.com\\/?q=▮%22a%22\\u0026n=1"';
const FILES: Record<string, (count: number) => string> = {
  'one a line': (count) => `[\n${Array(count).fill(`  {"u": ${VALUE}}`).join(',\n')}\n]`,
  'all on one line': (count) => `[${Array(count).fill(`{"u":${VALUE}}`).join()}]`,
  'all in one string': (count) => JSON.stringify({ body: `[${Array(count).fill(VALUE).join()}]` }),
};

export default async function run(): Promise<Figure[]> {
  const figures: Figure[] = [];
  for (const [layout, fileWith] of Object.entries(FILES)) {
    const decode = (count: number) => () => timed(() => runCommand(fileWith(count), 'json', 'decodeComponent'));
    const [many, few] = await inTurns(5, decode(10_000), decode(1000));
    figures.push(figure(`10,000 cursors in JSON / 1,000, ${layout}`, '≈ 10', many, few));
  }
  return figures;
}
