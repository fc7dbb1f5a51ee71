import assert from 'node:assert/strict';
import fc from 'fast-check';
import MarkdownIt from 'markdown-it';
import { focusOn, withFocusDecoded } from '../../src/core/views/hover/focus';
import { renderHover } from '../../src/core/views/hover/render';
import { check, textFrom } from '../support/property';

const markdown = new MarkdownIt({ html: true, linkify: true });
const JWT = 'eyJhbGci▮OiJIUzI1NiJ9.eyJzdWIiOiJkZW1vIiwiZXhwIjoxNzAwMDAwMDAwfQ.c2ln';

/** What a reader sees: the leading block, all the text, and each link's target. */
function hover(marked, input = {}) {
  const source = renderHover({
    text: marked.replace('▮', ''),
    offset: marked.indexOf('▮'),
    isEncoded: true,
    isCut: false,
    target: (action, charset) => `command:${charset ?? action}`,
    ...input,
  });
  if (source === undefined) return undefined;
  const blocks = markdown.parse(source, {});
  const tokens = blocks.flatMap((token) => token.children ?? [token]);
  return {
    lead: blocks[0].content.replace(/\n$/, ''),
    text: tokens.map((token) => token.content).join(''),
    links: tokens.filter(({ type }) => type === 'link_open').map((token) => token.attrGet('href').slice(8)),
    types: tokens.map(({ type }) => type),
  };
}

const replaced = (marked, options = {}) =>
  withFocusDecoded(focusOn(marked.replace('▮', ''), marked.indexOf('▮'), options)).text;

describe('the hover', () => {
  it('shows the value, then each layer, then the character, then its links', () => {
    const { lead, text, links } = hover('caf%25C▮3%25A9');
    assert.equal(lead, 'café');
    assert.match(text, /Percent-encoding caf%C3%A9.*Percent-encoding café.*%C3%A9 is é \(U\+00E9\)/);
    assert.deepEqual(links, ['copy', 'replace', 'edit', 'inspect']);
  });

  it('leads with the part under the pointer, or the value of the name under it', () => {
    assert.equal(hover('https://example.com/a%20b?x=1%2B1&q=red▮%20hat').lead, 'red hat');
    assert.equal(hover('https://example.com/a%20b?que▮ry=red%20hat').lead, 'red hat');
    assert.equal(hover('https://exa▮mple.com/a%20b').lead, 'https://example.com/a b');
    assert.match(hover('https://example.com/?x=1%2B1&q=red▮%20hat').text, /q red hat.*x 1\+1/);
  });

  it('shows both readings of a plus only where it could be either', () => {
    assert.match(hover('a+b▮%20c').text, /a\+b c\n.*is a space: a b c/);
    assert.doesNotMatch(hover('https://example.com/?q=a+b▮%20c').text, /is a space/);
  });

  it('names invisible and bidirectional characters', () => {
    assert.equal(hover('a▮%E2%80%AEb%00').lead, 'a⟨Right-to-left override⟩b⟨Null⟩');
  });

  it("leads with a JWT's payload, and gives its times as dates", () => {
    assert.equal(hover(JWT).lead, '{"sub":"demo","exp":1700000000}');
    assert.match(hover(JWT).text, /2023-11-14T22:13:20Z.*not verified/);
  });

  it('offers guessed charsets, each with a preview', () => {
    const { text, links } = hover('/s?q=%CF%F0▮%E8%E2%E5%F2');
    assert.match(text, /not valid UTF-8\. Guesses:windows-1251 Привет/);
    assert.equal(links[0], 'windows-1251');
    assert.equal(hover('%CF%F0▮%E8', { charset: 'windows-1251' }).lead, 'При');
  });

  it('answers on a plain URL only for a safety finding', () => {
    assert.equal(hover('https://exa▮mple.com/a?b=c', { isEncoded: false }), undefined);
    assert.match(hover('https://me:hunter2@exa▮mple.com/', { isEncoded: false }).text, /password/);
  });

  it('stays short, and says when it shows a part', () => {
    const many = `https://example.com/?${'a=b▮%20c&'.repeat(500).replace(/(?<=▮.*)▮/g, '')}`;
    assert.match(hover(many).text, /490 more in Inspect/);
    assert.match(hover(`▮${'a%20'.repeat(2000)}`).text, /Only a part/);
    assert.match(hover('▮a%20b', { isCut: true }).text, /64 Ki/);
  });

  it("keeps the user's text as text, in names and in values", () => {
    const pieces = ['`', '```', '\n', '   ', '[x](command:evil)', '<b>', '![a](b)', '*', '_', '**', '&amp;', '|', '\\'];
    const hostile = textFrom([...pieces, 'https://a.example', 'www.a.example', 'a@b.example', '~~', '# '], 6);
    check(
      fc.property(hostile, hostile, (name, value) => {
        const { links, types } = hover(`/p?${encodeURIComponent(name)}=▮%C3%A9${encodeURIComponent(value)}`);
        assert.deepEqual(links, ['copy', 'replace', 'edit', 'inspect']);
        assert.deepEqual(
          types.filter((type) => /html|image|heading|^s_|table/.test(type)),
          [],
        );
        assert.equal(types.filter((type) => type === 'fence').length, 1);
      }),
      1000,
    );
  });
});

describe("the hover's Replace", () => {
  it('decodes every pass of the part under the pointer, and nothing else', () => {
    assert.equal(replaced('caf%25C▮3%25A9'), 'café');
    assert.equal(replaced('https://example.com/a%2fb?q=red▮+hat&s=%2b'), 'https://example.com/a%2fb?q=red hat&s=%2b');
  });

  it("keeps the language's own escapes", () => {
    assert.equal(replaced('\\/l?p=2\\u0026q=▮%22a'), '\\/l?p=2\\u0026q=\\"a');
    assert.equal(replaced('/l?p=2&amp;q=a▮%26b'), '/l?p=2&amp;q=a&amp;b');
  });

  it('puts its content in the place of a JWT or a data URI', () => {
    assert.equal(replaced(JWT), '{"sub":"demo","exp":1700000000}');
    assert.equal(replaced('data:text/plain;base64,aGVs▮bG8='), 'hello');
  });
});
