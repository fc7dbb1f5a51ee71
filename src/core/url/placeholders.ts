import { applyEdits, type Span } from '../text/span';

// Every repetition is bounded, so that trying this at each position of a line stays linear.
const TEMPLATE = new RegExp(
  [
    /\$?\{\{[^{}]{0,200}\}\}\}?/, // {{ name }}, ${{ secrets.X }}
    /[$#%]\{(?:[^{}]|\{[^{}]{0,80}\}){0,200}\}/, // ${a + b}, #{name}
    /\{%[^{}]{0,200}%\}/,
    /\{(?!["'\\%])[^{}\s]{0,100}\}/, // {name}, {0}, {?a,b}; not JSON
    /\{ ?(?:[\w($]|['"][^{}'"]{0,4}['"]\.join)[^{}]{0,100}\}/, // {quote(a, safe='')}
    /[$\\]\((?:[^()]|\([^()]{0,80}\)){1,200}\)/, // $(command), Swift's \(name)
    /<[%?][^<]{0,200}?[%?]>/,
    /(?<=[/=:@.?&#_-])<(?!br>|p>|script>)[A-Za-z][\w .:|/-]{0,60}>(?![^<>\s&]{1,60}<\/(?:[biu]|em|h1|div|span)>)/, // <host>, <your key>
  ]
    .map(({ source }) => source)
    .join('|'),
  'y',
);

const FORMAT = new RegExp(
  [
    /%\([\w.-]{1,60}\)[-+#0-9.]{0,6}[a-z]?/, // %(name)s
    /%env\([\w:]{1,60}\)%|%<\w{1,60}>[a-z]?|%\[\w{1,60}\][a-z]?/,
    /%\d{1,2}\$[-+#0-9.]{0,6}[a-z@]/, // %1$s
    /%[A-Za-z_][\w.-]{0,60}%(?![0-9A-Fa-f]{2})|%[A-Z]{2}[A-Z_]{2,60}%/, // %VAR%
    /%0[1-9]l{0,2}[diuxX](?![a-z])|%0[1-8]l{0,2}[diuxXs]/, // %02d
    /%[-+#]?\d{0,2}\.[\d*]{1,2}l?[sdfeg]|%[-+#*]\d{0,2}[sdvx](?![a-z])|%[1-9][siux](?![a-z])/,
    /%~[a-z]{0,4}\d|%@|(?:%%){1,256}/,
  ]
    .map(({ source }) => source)
    .join('|'),
  'y',
);

const LETTER_FORMAT =
  /(?!(?<=%[89A-F][0-9A-F])%[A-F])%(?:(?:ll?|z|h)[diux]|[A-Za-z])(?![A-Za-z0-9])|(?<!\d)%(?:[sv]|d(?![0-9A-Fa-f]))|%[sd](?=[A-Z][a-z])/y;
const NUMBERED = /(?<![A-Za-z0-9])%\d(?![0-9A-Za-z])|%1(?![0-9A-Fa-f])/y;

function matchEnd(pattern: RegExp, text: string, offset: number): number | undefined {
  pattern.lastIndex = offset;
  return pattern.test(text) ? pattern.lastIndex : undefined;
}

/** The end of the bracketed placeholder that starts at `offset`: `${x}`, `{{ x }}`, `{x}`, `<host>` and their kin. */
export function templateEnd(text: string, offset: number): number | undefined {
  return matchEnd(TEMPLATE, text, offset);
}

/** Every placeholder in a URL, bracketed or written with `%`, in order. */
export function findPlaceholders(url: string): Span[] {
  const spans: Span[] = [];
  const opener = /[$#%{<\\]/g;
  for (let match = opener.exec(url); match; match = opener.exec(url)) {
    const start = match.index;
    const end =
      templateEnd(url, start) ??
      matchEnd(FORMAT, url, start) ??
      matchEnd(LETTER_FORMAT, url, start) ??
      matchEnd(NUMBERED, url, start);
    if (end === undefined) continue;
    spans.push({ start, end });
    opener.lastIndex = end;
  }
  return spans;
}

/** The URL with each placeholder overwritten by `filler`, so that offsets hold. */
export function maskPlaceholders(url: string, filler = '_'): string {
  return applyEdits(
    url,
    findPlaceholders(url).map((span) => ({ ...span, text: filler.repeat(span.end - span.start) })),
  );
}
