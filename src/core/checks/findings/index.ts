import { LIMITS } from '../../text/limits';
import { finish, type Steps } from '../../text/steps';
import { lineSpans } from '../../text/lines';
import { textOf } from '../../text/span';
import { changeBetween } from '../../text/differences';
import { type Finding, shiftFinding } from './finding';
import { JavaScriptChecker } from './javascript/checker';
import { mayHoldScript } from './javascript/scripts';
import { findInLine } from './lineRules';

export type { Finding } from './finding';

/** Every mistake in a text, in order. */
export function findInText(text: string, languageId: string): Finding[] {
  return finish(new Checker(languageId).check(text));
}

/** Checks one document again and again, each time redoing only what the edits since the last time touched. */
export class Checker {
  private checked = { text: '', findings: [] as Finding[] };
  private readonly javaScript: JavaScriptChecker | undefined;

  constructor(readonly languageId: string) {
    this.javaScript = mayHoldScript(languageId) ? new JavaScriptChecker(languageId) : undefined;
  }

  *check(text: string): Steps<Finding[]> {
    const inUrls = yield* this.checkUrls(text);
    const inCode = this.javaScript ? yield* this.javaScript.check(text) : [];
    if (inCode.length === 0) return inUrls;
    // Both kinds of rule see the literal in `new URL(…)`.
    const findings = inCode.concat(inUrls).sort((a, b) => a.start - b.start);
    return findings.filter(({ code, start }, index) => {
      const previous = findings[index - 1];
      return code !== 'invalid-url' || previous?.code !== code || previous.end <= start;
    });
  }

  private *checkUrls(text: string): Steps<Finding[]> {
    const change = changeBetween(this.checked.text, text);
    const growth = change.newEnd - change.oldEnd;
    const start = change.start === 0 ? 0 : text.lastIndexOf('\n', change.start - 1) + 1;
    const lineEnd = text.indexOf('\n', change.newEnd);
    const end = lineEnd < 0 ? text.length : lineEnd;

    const findings = this.checked.findings.filter((found) => found.start < start);
    const changed = text.slice(start, end);
    let lines = 0;
    for (const line of lineSpans(changed)) {
      const length = line.end - line.start;
      if (length > LIMITS.hoverCharacters) continue;
      for (const inUrl of findInLine(textOf(changed, line), this.languageId)) {
        for (const found of inUrl) findings.push(shiftFinding(found, start + line.start));
        yield;
      }
      if (++lines % 64 === 0 || length > 500) yield;
    }
    for (const found of this.checked.findings) {
      if (found.start >= end - growth) findings.push(shiftFinding(found, growth));
    }
    this.checked = { text, findings };
    return findings;
  }
}
