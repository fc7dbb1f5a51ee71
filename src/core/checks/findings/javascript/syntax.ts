import type { SyntaxNode } from '@lezer/common';
import type { Span } from '../../../text/span';

export type Node = SyntaxNode;

const PUNCTUATION = /^(?:[^A-Za-z⚠]+|LineComment|BlockComment|Interpolation(?:Start|End))$/;

export function spanOfNode({ from, to }: Node): Span {
  return { start: from, end: to };
}

/** The children that mean something: no brackets, commas or comments. */
export function operands(node: Node | null | undefined, most = Infinity): Node[] {
  const children: Node[] = [];
  for (let child = node?.firstChild; child && children.length < most; child = child.nextSibling) {
    if (!PUNCTUATION.test(child.name)) children.push(child);
  }
  return children;
}

/** The first two: no rule looks further. */
export function argumentsOf(call: Node): Node[] {
  return operands(call.getChild('ArgList'), 2);
}

export function calleeOf(call: Node): Node | undefined {
  const callee = call.name === 'NewExpression' ? operands(call)[1] : call.name === 'CallExpression' && call.firstChild;
  if (!callee) return undefined;
  return unwrap(callee.name === 'InstantiationExpression' ? (callee.firstChild ?? callee) : callee);
}

/** The expression inside brackets, `!`, `as` and `satisfies`, none of which changes a value. */
export function unwrap(node: Node): Node {
  for (;;) {
    const inner = isWrapper(node) ? operands(node)[0] : undefined;
    if (!inner) return node;
    node = inner;
  }
}

/** The node with all such wrappers around it. */
export function withWrappers(node: Node): Node {
  while (node.parent && isWrapper(node.parent)) node = node.parent;
  return node;
}

function isWrapper(node: Node): boolean {
  if (node.name === 'PostfixExpression') return node.lastChild?.name === 'LogicOp';
  if (node.name === 'BinaryExpression') return /^(?:as|satisfies)$/.test(node.firstChild?.nextSibling?.name ?? '');
  return node.name === 'ParenthesizedExpression';
}

/** The call or `new` that `node` is an argument of, and its position there. */
export function receivingCall(node: Node): { call: Node; position: number } | undefined {
  const argument = withWrappers(node);
  const call = argument.parent?.name === 'ArgList' ? argument.parent.parent : null;
  if (!call) return undefined;
  let position = 0;
  // No rule looks past the second.
  for (let sibling = argument.prevSibling; sibling && position < 2; sibling = sibling.prevSibling) {
    if (sibling.name === ',') position++;
  }
  return { call, position };
}

export function isSame(a: Node | null | undefined, b: Node | null | undefined): boolean {
  return !!a && !!b && a.from === b.from && a.to === b.to && a.type === b.type;
}

/** Where a name stands in some code. The parser makes up an empty name for unfinished code, and that stands nowhere. */
export function* offsetsOf(name: string, code: string): Generator<number> {
  if (name === '') return;
  for (let index = code.indexOf(name); index >= 0; index = code.indexOf(name, index + name.length)) yield index;
}
