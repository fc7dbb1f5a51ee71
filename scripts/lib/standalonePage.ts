// The editor shows an extension's page without the files around it, so there a relative link or picture is dead.
import MarkdownIt from 'markdown-it';

const markdown = new MarkdownIt({ html: true });

const RELATIVE = String.raw`(?![a-z][a-z\d+.-]*:|#)`;
const LABEL = String.raw`\[((?:[^[\]]|\[[^[\]]*\])*)\]`;
const DESTINATION = String.raw`\(${RELATIVE}(?:[^()]|\([^()]*\))*\)`;
const CODE_SPAN = '`[^`]*`';
const PICTURE = String.raw`!${LABEL}${DESTINATION}|<img\b[^>]*\bsrc=["']${RELATIVE}[^>]*>`;
const LINK = String.raw`${LABEL}${DESTINATION}|<a\b[^>]*\bhref=["']${RELATIVE}[^>]*>(.*?)</a>`;
const INDEX_ROW = new RegExp(String.raw`^[-*|]\s*${LABEL}${DESTINATION}`, 'i');
const BUILD_COMMAND = /^(?:\$ )?(?:npm|npx|git) /m;
const BUILD_TALK = /`np[mx] |\bNode(?:\.js)? \d|:$/;

interface Block {
  type: string;
  text: string;
  /** Of a heading. */
  level?: number;
}

/** `source` without its pictures, its relative links, its index of other pages and its steps for building. */
export function standalonePage(source: string): string {
  const blocks = blocksOf(source)
    .filter((block, index, all) => !isAboutBuilding(block, [all[index - 1], all[index + 1]]))
    .filter((block, index, all) => !isIndex(block.level === undefined ? block : (all[index + 1] ?? block)))
    .map((block) => (block.type === 'fence' ? block : { ...block, text: unlinked(block.text) }))
    .filter(({ text }) => text !== '');
  const page = `${withoutEmptySections(blocks)
    .map(({ text }) => text)
    .join('\n\n')}\n`;
  const dead = new RegExp(`<[^>]*\\b(?:href|src)=["']${RELATIVE}([^"']*)`, 'i').exec(markdown.render(page));
  if (dead) throw new Error(`The link to ${dead[1]} would be dead on the extension's page. Write it as [text](path).`);
  return page;
}

function blocksOf(source: string): Block[] {
  const lines = source.split(/\r?\n/);
  // A definition belongs to no block, so its links would be left as bare brackets.
  if (/^\[[^\]]+\]: /m.test(source)) throw new Error('Write each link of a packaged page as [text](path).');
  return markdown.parse(source, {}).flatMap(({ type, tag, level, map }) => {
    if (level > 0 || !map) return [];
    const text = lines.slice(...map).join('\n');
    return [{ type, text: text.trimEnd(), level: type === 'heading_open' ? Number(tag.slice(1)) : undefined }];
  });
}

function isAboutBuilding(block: Block, neighbours: (Block | undefined)[]): boolean {
  const isCommands = (each?: Block): boolean => each?.type === 'fence' && BUILD_COMMAND.test(each.text);
  return (
    isCommands(block) || (block.type === 'paragraph_open' && neighbours.some(isCommands) && BUILD_TALK.test(block.text))
  );
}

function isIndex({ type, text }: Block): boolean {
  if (type !== 'table_open' && type !== 'bullet_list_open') return false;
  const rows = text.split('\n').slice(type === 'table_open' ? 2 : 0);
  return rows.every((row) => INDEX_ROW.test(row) || row.startsWith(' '));
}

function unlinked(text: string): string {
  const outsideCode = (pattern: string): RegExp => new RegExp(`(${CODE_SPAN})|${pattern}`, 'gi');
  return text
    .replace(outsideCode(PICTURE), (_, code = '') => code)
    .replace(outsideCode(LINK), (_, code, label, content) => code ?? label ?? content)
    .trim();
}

function withoutEmptySections(blocks: Block[]): Block[] {
  return blocks.reduceRight<Block[]>((rest, block) => {
    const isEmpty = block.level !== undefined && (rest.length === 0 || (rest[0].level ?? Infinity) <= block.level);
    return isEmpty ? rest : [block, ...rest];
  }, []);
}
