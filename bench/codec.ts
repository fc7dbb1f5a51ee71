import { convert } from '../src/core/operations/convert';
import { accessLog, denseEscapes, denseText } from './inputs';
import { type Figure, figure, inTurns, timed } from './measure';

/** Reading a character joins a result that is still in pieces, so that no contender leaves work for later. */
const contender = (make: () => string) => () => timed(() => make().charCodeAt(5_000_000));

const ours = (id: string, text: string): (() => Promise<number>) =>
  contender(() => {
    const result = convert(id, text);
    if (!result.ok) throw new Error(result.error.message);
    return result.text;
  });

export default async function codec(): Promise<Figure[]> {
  const text = denseText();
  const encoding = await inTurns(
    9,
    ours('encodeComponent', text),
    contender(() => encodeURIComponent(text)),
  );
  const figures = [figure('Codec: encode / built-in', '≤ 1.2', ...encoding)];
  for (const [name, make] of Object.entries({ log: accessLog, 'dense escapes': denseEscapes })) {
    const [good, bad] = [make(), make({ badEvery: 100 })];
    const [valid, builtIn, faulty] = await inTurns(
      9,
      ours('decodeComponent', good),
      contender(() => decodeURIComponent(good)),
      ours('decodeComponent', bad),
    );
    figures.push(
      figure(`Codec: decode ${name} / built-in`, '≤ 1.2', valid, builtIn),
      figure(`Codec: decode ${name}, a bad escape every 100th line / valid`, '≤ 2', faulty, valid),
    );
  }
  return figures;
}
