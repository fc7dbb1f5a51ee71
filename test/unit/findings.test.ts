import assert from 'node:assert/strict';
import { findInText } from '../../src/core/findings';
import { fixAll } from '../../src/core/findings/finding';
import { applyEdits } from '../../src/core/text/span';
import { cases } from '../support/data';

const LANGUAGES = { txt: 'plaintext', md: 'markdown', py: 'python', js: 'javascript', ts: 'typescript' };

describe('the findings of the shared cases', () => {
  for (const { ending, text, code, fixed } of cases.findings) {
    it(`${ending}: ${text}`, () => {
      const findings = findInText(text, LANGUAGES[ending] ?? ending);
      assert.deepEqual(
        findings.map((found) => found.code),
        code ? [code] : [],
      );
      if (fixed) assert.equal(applyEdits(text, fixAll(findings)), fixed);
    });
  }
});
