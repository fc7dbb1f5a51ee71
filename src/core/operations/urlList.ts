import { type Conversion, Refusal } from '../result';
import { lineSpans } from '../text/lines';
import { textOf } from '../text/span';
import { contentOf, withinContent } from '../url/content';
import { missingScheme } from '../url/scheme';

function kindOfLine(line: string): 'url' | 'host' | 'path' | 'query' | undefined {
  if (/^(?:[a-z][a-z0-9+.-]*:\/\/|www\.|mailto:)/i.test(line)) return 'url';
  if (missingScheme(line)) return 'host';
  return /^\.{0,2}\//.test(line) ? 'path' : /^[^\s&?#=]+=/.test(line) ? 'query' : undefined;
}

/** Where a second URL starts, on a line of its own. The lines of one wrapped URL do not count. */
function secondUrlAt(text: string): number | undefined {
  if (!/[\r\n]/.test(text)) return undefined;
  let first: ReturnType<typeof kindOfLine>;
  let previous = '';
  for (const span of lineSpans(text)) {
    const line = contentOf(textOf(text, span));
    const kind = kindOfLine(line);
    const continues = /[?&=]/.test(previous.slice(-1));
    if (first && !continues && (kind === 'url' || kind === first)) return span.start;
    first ??= kind;
    previous = line;
  }
  return undefined;
}

/** For a result that describes one URL: a list of them would be read as one, and garbled. */
export function refuseUrlList(text: string): void {
  const offset = secondUrlAt(text);
  if (offset === undefined) return;
  throw new Refusal('several-urls', 'These are several URLs. Select one, or convert each line alone.', { offset });
}

/** Converts a URL, or each in a list of them, one a line. */
export function eachLineOfList(text: string, convert: (line: string) => Conversion): Conversion {
  refuseUrlList(text);
  return convert(text);
}

/** The same, leaving the white space and the quotes around each URL. */
export function eachUrl(text: string, convert: (url: string) => Conversion): Conversion {
  return eachLineOfList(text, (line) => withinContent(line, convert));
}
