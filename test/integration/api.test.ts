import assert from 'node:assert/strict';
import cases from '../fixtures/cases.json';
import { api, withSetting } from './support/editor';

const pathTo = (layer, text) =>
  layer.text === text
    ? []
    : layer.children.flatMap((child, index) => (pathTo(child, text) ? [[index, ...pathTo(child, text)]] : []))[0];

describe('the API', () => {
  it('converts the examples', async () => {
    for (const row of cases.convert) {
      const result = await api().convert(row.op, row.input, row.options);
      assert.equal(result.ok, !row.refused, row.input);
      if ('text' in row) assert.equal(result.text, row.text);
    }
  });

  it('gives the exact text, which no document could hold', async () => {
    assert.equal((await api().convert('decodeComponent', '%00%0D%E2%80%A8')).text, '\0\r\u2028');
  });

  it('opens layers and edits through them', async () => {
    for (const { input, from, to, text } of cases.edits) {
      const path = pathTo(await api().layers(input), from);
      assert.equal((await api().replaceLayer(input, path, to)).text, text);
    }
  });

  it('never throws', async () => {
    const calls = [[], ['nope', 'a'], ['parse', null], ['stripTracking', 'a', 7], ['encodeForm', 'a', { charset: 1 }]];
    for (const args of calls) assert.ok((await api().convert(...args)).error.message);
    assert.equal((await api().replaceLayer('a', [9], 'b')).ok, false);
    assert.deepEqual((await api().layers(undefined)).children, []);
  });

  it("follows the user's tracking list but not their charset", () =>
    withSetting('urlLens.trackingParameters', ['ref'], () =>
      withSetting('urlLens.charset', 'gbk', async () => {
        assert.equal((await api().convert('stripTracking', '/?ref=1&utm_a=2')).text, '/?utm_a=2');
        assert.equal((await api().convert('encodeComponent', '中')).text, '%E4%B8%AD');
      }),
    ));
});
