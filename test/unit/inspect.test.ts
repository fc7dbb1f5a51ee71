import assert from 'node:assert/strict';
import fc from 'fast-check';
import { UTF8 } from '../../src/core/codecs/charset';
import { anatomyOf, browserView, piecesOf } from '../../src/core/views/inspect/anatomy';
import { outlineOf } from '../../src/core/views/inspect/outline';
import { parametersOf, withHeader, withParameter } from '../../src/core/views/inspect/parameters';
import { partOf, withPart } from '../../src/core/views/inspect/parts';
import { openLayers } from '../../src/core/layers/tree';
import { Refusal } from '../../src/core/text/result';
import { anyText, check, textFrom } from '../support/property';

const url = (text) => ({ text, anatomy: anatomyOf(text), charset: UTF8 });
const pairs = (text) => parametersOf(url(text)).map(({ name, value }) => [name, value]);
const anyUrl = textFrom(
  ['https://', '//', 'a.example', 'mailto:', 'b', '%2f', '%', '+', 'é', ...'/?#&=:@[] "'],
  12,
).filter(anatomyOf);

describe('inspecting a URL', () => {
  it('tells a URL and a query from other text', () => {
    const shapes = {
      '': 'url',
      'localhost:3000/a': 'url',
      '"/a?b"': 'url',
      'MAILTO:a@b': 'mailto',
      'a=1&b': 'query',
      'a=': 'query',
      '=1': 'query',
    };
    for (const [text, shape] of Object.entries(shapes)) assert.equal(anatomyOf(text)?.shape, shape, text);
    for (const text of ['some words', 'Note: this', 'eyJhIjoxfQ==', 'a%20b', '/a\n/b'])
      assert.equal(anatomyOf(text), undefined, text);
  });

  it('names each piece, and leaves none out', () => {
    const text = 'https://u:p@[::1]:8/a?b#c';
    const named = piecesOf(anatomyOf(text)).flatMap(({ part, start, end }) =>
      part ? `${part} ${text.slice(start, end)}` : [],
    );
    assert.deepEqual(named, [
      'scheme https',
      'username u',
      'password p',
      'host [::1]',
      'port 8',
      'path /a',
      'query ?b',
      'fragment #c',
    ]);
    check(
      fc.property(anyUrl, (each) => {
        const anatomy = anatomyOf(each);
        const drawn = piecesOf(anatomy).map(({ start, end }) => each.slice(start, end));
        assert.equal(drawn.join(''), each.slice(anatomy.content.start, anatomy.content.end));
      }),
    );
  });

  it('reads origin, host, pathname and search as URL does', () => {
    const text = 'HTTP://Bücher.example:8080/a/../b c?d=é';
    const { origin, host, pathname, search } = new URL(text);
    assert.deepEqual(browserView(text), { origin, host, pathname, search });
    assert.equal(browserView('/relative'), undefined);
  });

  for (const [before, part, value, after] of [
    ['', 'host', 'a', 'https://a'],
    ['', 'scheme', 'https', 'https://'],
    ['', 'path', 'a', '/a'],
    ['/a', 'host', 'b.example', 'https://b.example/a'],
    ['b.example/a', 'host', 'b', 'https://b/a'],
    ['b.example/a', 'scheme', 'ws', 'ws://b.example/a'],
    ['b.example/a', 'username', 'u', 'https://u@b.example/a'],
    ['http://a/%2f', 'password', 'p@:/', 'http://:p%40%3A%2F@a/%2f'],
    ['http://u:p@a', 'password', '', 'http://u@a'],
    ['http://u@a', 'username', '', 'http://a'],
    ['http://a:1?b', 'port', '', 'http://a?b'],
    ['http://a?b', 'path', 'c d?#', 'http://a/c%20d%3F%23?b'],
    ['http://a/é%2f', 'path', '/é%2f/é', 'http://a/é%2f/%C3%A9'],
    ['"http://a#b" ', 'fragment', '', '"http://a" '],
    ['http://a', 'fragment', '/b?c#', 'http://a#/b?c%23'],
  ]) {
    it(`sets the ${part} of "${before}" to "${value}"`, () => assert.equal(withPart(url(before), part, value), after));
  }

  it('refuses a value that would be read as another part', () => {
    for (const [text, part, value] of [
      ['http://a', 'host', 'a/b'],
      ['http://a', 'port', '65536'],
      ['http://a', 'scheme', ''],
      ['/a', 'port', '1'],
      ['/a', 'path', '//a'],
    ]) {
      assert.throws(() => withPart(url(text), part, value), Refusal);
    }
  });

  it('reads parameters as a server does', () => {
    assert.deepEqual(pairs('/?a=1+2&&b&c=%E9#/r?d=4'), [
      ['a', '1 2'],
      ['b', undefined],
      ['c', '%E9'],
      ['d', '4'],
    ]);
    assert.deepEqual(pairs('mailto:?subject=1+2'), [['subject', '1+2']]);
    assert.deepEqual(pairs('/?ie=gbk&amp;q=%D6%D0'), [
      ['ie', 'gbk'],
      ['q', '中'],
    ]);
  });

  it('edits, adds and removes a parameter, and respells no other byte', () => {
    const text = '/?a=%7e+b&flag&sig=x%2fy#top';
    const [first, flag, last] = parametersOf(url(text));
    assert.equal(first.withValue('~ b&'), '/?a=%7e+b%26&flag&sig=x%2fy#top');
    assert.equal(flag.withValue('1'), '/?a=%7e+b&flag=1&sig=x%2fy#top');
    assert.equal(flag.withName(''), '/?a=%7e+b&=&sig=x%2fy#top');
    assert.equal(first.removed(), '/?flag&sig=x%2fy#top');
    assert.equal(last.removed(), '/?a=%7e+b&flag#top');
    assert.equal(parametersOf(url('/?a=1#top'))[0].removed(), '/#top');
    assert.equal(withParameter(url('/#top'), 'a=', '&'), '/?a%3D=%26#top');
    assert.equal(withParameter(url('/?a=1&amp;b=2'), 'c', '3'), '/?a=1&amp;b=2&amp;c=3');
  });

  it('gives a server whatever is typed as a name, a value or a password', () => {
    check(
      fc.property(anyText, anyText, (name, value) => {
        const text = 'https://u:p@a.example/?a=b+%2f&z=1';
        const renamed = parametersOf(url(text))[0].withName(name);
        const edited = withPart(url(parametersOf(url(renamed))[0].withValue(value)), 'password', value);
        assert.deepEqual(
          [...new URL(edited).searchParams],
          [
            [name, value],
            ['z', '1'],
          ],
        );
        assert.equal(decodeURIComponent(new URL(edited).password), value);
      }),
    );
  });

  it('keeps a text inspectable through any edit that it accepts', () => {
    const part = fc.constantFrom('scheme', 'username', 'password', 'host', 'port', 'path', 'fragment');
    check(
      fc.property(anyUrl, part, fc.constantFrom('', 'x', '8', 'a b', '/'), (text, name, value) => {
        fc.pre(anatomyOf(text).shape === 'url');
        assert.equal(withPart(url(text), name, partOf(url(text), name)), text);
        try {
          assert.ok(anatomyOf(withPart(url(text), name, value)));
        } catch (error) {
          if (!(error instanceof Refusal)) throw error;
        }
      }),
      2000,
    );
  });

  it('writes the fields of a mailto: link', () => {
    assert.equal(withHeader(url('mailto:a@b'), 'body', 'a b\nc'), 'mailto:a@b?body=a%20b%0D%0Ac');
    assert.equal(withHeader(url('mailto:?Subject=a&cc=b'), 'subject', ''), 'mailto:?cc=b');
    assert.equal(withHeader(url('mailto:?body=a%0Ab'), 'body', 'a\nbc'), 'mailto:?body=a%0Abc');
  });

  it('lists the layers, without those under a collapsed one', () => {
    const root = openLayers('/?to=%2Fa%3Fb%3Dc&flag');
    const labels = (...collapsed) =>
      outlineOf(root, new Set(collapsed)).map(({ layer, path }) => `${path.length} ${layer.label}`);
    assert.deepEqual(labels(), ['1 to', '2 Path segment', '2 b', '1 Name']);
    assert.deepEqual(labels('1'), ['1 to', '1 Name']);
  });
});
