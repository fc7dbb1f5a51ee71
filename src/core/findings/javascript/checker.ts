import type { Parser, Tree, TreeFragment } from '@lezer/common';
import { javaScriptSyntax, syntaxTrees } from '../../libraries';
import { changeBetween } from '../change';
import type { Finding, Sliced } from '../finding';
import { checkCall, checkRequested } from './callRules';
import { isJoin, outermostJoin } from './joinedText';
import { Program } from './program';
import { type Node, withWrappers } from './syntax';
import { checkQueryValues } from './valueRules';

/** A file without any of these has nothing for the rules, and is not parsed. */
const RELEVANT =
  /(?:en|de)codeURI|(?<![\w$])(?<!(?<!window|globalThis)\.)(?:un)?escape\(|new URL\((?!["']https?:\/\/[a-z]+(?:\.[a-z]+)*[/"'])|[?&](?:amp;)?[\w.[\]$%{}-]{1,80}=[^\s&'"`]{0,80}?(?:\$\{|['"`]\s*\+)/;
/** Where a rule may apply: at a callee's name, or in a string. */
const SITE =
  /codeURI(?:Component)?\s*\(|escape\(|URL(?:SearchParams)?\(|\.(?:set|append|open|get|post|put|patch|delete|assign|replace|redirect)\(|\b(?:fetch|axios|Request|WebSocket)\(|location(?:\.href)? =|[?&](?:amp;)?[\w.[\]$%{}-]{1,80}=[^\s&'"`]{0,80}?(?:\$\{|['"`]\s*\+)|['"`]=['"`]/g;
const STEPS_PER_SLICE = 200;

/** The rules that need a syntax tree. The tree is kept, so that an edit is parsed on its own. */
export class JavaScriptChecker {
  private parser: Parser | undefined;
  private parsed: { text: string; fragments: readonly TreeFragment[] } = { text: '', fragments: [] };

  constructor(private readonly languageId: string) {}

  *check(text: string): Sliced<Finding[]> {
    if (!RELEVANT.test(text)) return [];
    yield;
    const tree = yield* this.parse(text);
    const program = new Program(text);
    const findings = new Map<string, Finding>();
    const seen = new Set<string>();
    for (const site of text.matchAll(SITE)) {
      for (const found of checkSite(tree.resolveInner(site.index + 1, 1), program, seen)) {
        // Two uses of one constant lead to the same place.
        findings.set(`${found.code} ${found.start}`, found);
      }
      yield;
    }
    return [...findings.values()];
  }

  private *parse(text: string): Sliced<Tree> {
    const { TreeFragment } = syntaxTrees();
    const dialect = { typescript: 'ts', typescriptreact: 'ts jsx' }[this.languageId] ?? 'jsx';
    this.parser ??= javaScriptSyntax().parser.configure({ dialect });
    const { start, oldEnd, newEnd } = changeBetween(this.parsed.text, text);
    const change = { fromA: start, toA: oldEnd, fromB: start, toB: newEnd };
    const parse = this.parser.startParse(text, TreeFragment.applyChanges(this.parsed.fragments, [change]));
    for (let step = 1; ; step++) {
      const tree = parse.advance();
      if (tree) {
        this.parsed = { text, fragments: TreeFragment.addTree(tree) };
        return tree;
      }
      if (step % STEPS_PER_SLICE === 0) yield;
    }
  }
}

function* checkSite(node: Node, program: Program, seen: Set<string>): Generator<Finding> {
  if (node.name === 'String' || node.name === 'TemplateString') {
    const join = outermostJoin(node, program);
    const key = `${join.from} ${join.to}`;
    if (seen.has(key) || !isJoin(join, program)) return;
    seen.add(key);
    yield* checkQueryValues(join, program);
  } else if (node.name === 'VariableName' || node.name === 'PropertyName') {
    let owner = withWrappers(node).parent;
    while (owner?.name === 'MemberExpression') owner = owner.parent;
    if (owner?.name === 'CallExpression' || owner?.name === 'NewExpression') yield* checkCall(owner, program);
    else if (owner?.name === 'AssignmentExpression' && owner.lastChild) yield* checkRequested(owner.lastChild, program);
  }
}
