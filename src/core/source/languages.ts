/** As much of a language as the scanner needs to read one line of it. */
export interface Syntax {
  /** In `code`, what stands outside literals and comments is an expression, so `x%20` is a remainder. */
  family: 'code' | 'shell' | 'config' | 'markup' | 'table' | 'prose';
  quotes: string;
  /** The quotes in which a backslash is an ordinary character, and a doubled quote stands for itself. */
  rawQuotes: string;
  lineComments: readonly string[];
}

const JAVASCRIPT = ['javascript', 'javascriptreact', 'typescript', 'typescriptreact'];

// Family, quotes, raw quotes, line comments, languages.
// prettier-ignore
const SYNTAXES: [Syntax['family'], string, string, string[], string][] = [
  ['code', '"\'`', '', ['//'], `${JAVASCRIPT.join(' ')} d`],
  ['code', '"\'`', '`', ['//'], 'go'],
  ['code', '"\'', '', ['//'], 'c cpp cuda-cpp csharp java kotlin scala swift dart groovy objective-c objective-cpp zig'],
  ['code', '"\'', '', ['//'], 'json jsonc jsonl json5 snippets scss less hlsl shaderlab solidity proto'],
  ['code', '"', '', ['//'], 'rust fsharp ocaml verilog systemverilog'],
  ['code', '"\'', '', [], 'css'],
  ['code', '"\'', '', ['//', '#'], 'php terraform hcl'],
  ['code', '"\'', '', ['#'], 'python ruby perl raku r julia elixir coffeescript nim awk tcl graphql'],
  ['code', '"\'', '"\'', ['--'], 'sql mysql plsql postgres'],
  ['code', '"\'', '', ['--'], 'lua'],
  ['code', '"', '', ['--'], 'haskell elm'],
  ['code', '"', '', [';'], 'clojure lisp scheme llvm asm'],
  ['code', '"', '"', ["'"], 'vb'],
  ['code', '"', '', [], 'latex tex bibtex matlab erlang'],
  ['shell', '"\'', "'", ['#'], 'shellscript fish dockerfile makefile'],
  ['shell', '"\'', '"\'', ['#'], 'powershell'],
  ['shell', '"', '"', ['::'], 'bat'],
  ['config', '"\'', "'", ['#'], 'yaml dockercompose github-actions-workflow toml dotenv properties ini'],
  ['markup', '"\'`', '"\'', [], 'html xml xsl svg vue svelte astro handlebars razor erb jinja twig'],
  ['table', '"', '"', [], 'csv tsv'],
];

const PROSE: Syntax = { family: 'prose', quotes: '"\'`', rawQuotes: '`', lineComments: [] };

const known = new Map<string, Syntax>();

/** A language that is not listed is read as prose, which assumes the least. */
export function syntaxOf(languageId: string): Syntax {
  let syntax = known.get(languageId);
  if (!syntax) {
    // Extensions name their tables `csv (semicolon)` and the like.
    const [name = ''] = languageId.split(' ');
    const row = SYNTAXES.find((candidate) => candidate[4].split(' ').includes(name));
    syntax = row ? { family: row[0], quotes: row[1], rawQuotes: row[2], lineComments: row[3] } : PROSE;
    known.set(languageId, syntax);
  }
  return syntax;
}

export function isJavaScript(languageId: string): boolean {
  return JAVASCRIPT.includes(languageId);
}
