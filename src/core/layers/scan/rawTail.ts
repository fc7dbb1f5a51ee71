// Whether what follows a raw space or sign in a quoted URL is more of the URL, or a sentence.
const TAKES_URL = /(?:\b(?:href|src|action|poster)=|\b(?:fetch|URL|urlopen|url)\()\\?$/;
/** What a URL, and no sentence, is assigned to or passed to. */
const NAMES_URL = /(?:(?:ur[li]|href|link|endpoint|\bu)["']?\s*[:=]+\s*|\.(?:get|post|put|open)\()[a-z]?$/i;
const PROSE_WORD =
  /^ (?:is|was|are|has|had|does|did|will|can|cannot|could|should|must|may|not|for|to|or|and|if|in|on|at|as|by|with|from|instead|returns?|failed|returned|timed|responded|redirects?|redirected|gives|gave|HTTP\/[\d.]+)(?![\w-])/;

/** Whether the rest of a quotation, from a character that a URL should not hold, is still the URL and not prose. */
export function continuesUrl(lead: string, head: string, tail: string): boolean {
  const hasPath =
    /^(?:[^/]*\/\/[^/?#]+)?[/?#](?!\/)/.test(head.replaceAll('\\/', '/')) || /^(?:mailto|data):/.test(head);
  // A space inside the host: `http://exa mple.com/`.
  if (/^https?:\/\/[\w-]+$/.test(head) && !head.endsWith('localhost'))
    return /^ [a-z\d-]+(?:\.[a-z]+)+(?:\/\S*)?$/.test(tail);
  if (
    !hasPath ||
    lead.endsWith('Location=') ||
    /['"] ?\+|^ ?\+ /.test(tail) ||
    /:\/\/|\\[^"'/u]|<\/|^["']?\s*\/?>|<br|\t|^\s+$|^ HTTP\/\d/.test(
      tail.replace(/<\/\w+>(?=&|$)/, (tag) => (head.endsWith('=') ? '' : tag)),
    )
  )
    return false;
  if (TAKES_URL.test(lead)) return true;
  if (/^[,;.:)]|[.,;:!]$/.test(head.slice(-1)) || /[.:!?,\s]$|\s[-+|>#=]+\s|\s--?[a-z]| {2}/.test(tail)) return false;

  if (/[?&;][\w.$[\]-]+=[^&#]*$/.test(head.slice(-400))) {
    if (/^[^&]*&[\w;.$[\]-]+=/.test(tail)) return true;
    if (!tail.startsWith(' ')) return /^(?:\\?"|[<>{[])/.test(tail);
    return (
      /[\p{L}\d]$/u.test(head) &&
      !PROSE_WORD.test(tail) &&
      /^(?: (?:[\p{L}\d][\p{L}\d:.'-]*|&)){1,4}$/u.test(tail) &&
      !/=\d+$/.test(head.slice(-24))
    );
  }
  // In a path, the words must lead on to a file's name or a further segment.
  if (/\.\w{1,5}$|\/$/.test(head.slice(-6)) || PROSE_WORD.test(tail)) return false;
  const mostWords = NAMES_URL.test(lead) ? 3 : 1;
  if (/^(?: [\p{L}\d][\p{L}\d_-]*)+$/u.test(tail) && tail.split(' ').length <= mostWords + 1)
    return (
      mostWords > 1 || !/[^ -~]|(?:ed|ing|able|\d[xw]|[A-Z]{2}|down|up|ok|here|main|master|error|timeout)$/.test(tail)
    );
  return /^(?: [\p{L}\d(][\p{L}\d()_,'&-]*){1,5}(?:\.[A-Za-z]\w{1,4}(?:[?#]\S*)?$|\/|\?\w+=)/u.test(tail);
}

const SECOND_URL = /(?:^|\s)[,;|]?[a-z]{2,10}:\/\//;
const IMAGE_SIZE = /^ [\d.]+[xw](?:,|$)/;
const COMMAND_LINE = /\s(?:--?[a-z]|[|>]|&&)|\t/;

/** Whether the rest of a value cannot be the URL that opens it. */
export function isEvidentProse(head: string, tail: string): boolean {
  if (SECOND_URL.test(tail)) return true;
  if (!/^\s/.test(tail) && !/\s/.test(tail)) return false;
  if (/\S&[\w.%[\]-]{1,80}=/.test(tail) && head.includes('?')) return false;
  const isInPath = /^(?:[^/]*\/\/[^/]*)?\/(?!\/)[^]*[^/]$/.test(head) && !/\.\w{1,5}$/.test(head.slice(-6));
  const isOpen = /[?#@]|^(?:mailto|data):/.test(head) || isInPath || !/^\s/.test(tail);
  return !isOpen || PROSE_WORD.test(tail) || IMAGE_SIZE.test(tail) || COMMAND_LINE.test(tail);
}
