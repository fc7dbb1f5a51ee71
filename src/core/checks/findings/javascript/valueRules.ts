import { finding, type Finding, quoted } from '../finding';
import { removeCall, renameCallee, wrapInCall } from './callEdits';
import { isQueryValue, joinedText, type JoinedText, UNKNOWN } from './joinedText';
import type { Program } from './program';
import { calleeOf, type Node, operands, receivingCall, spanOfNode, unwrap } from './syntax';

const KEEPS_DELIMITERS = 'encodeURI leaves & + and # as they are';

/** The mistakes in the values that a concatenation or a template puts into a query. */
export function* checkQueryValues(join: Node, program: Program): Generator<Finding> {
  const joined = joinedText(join, program);
  const values = joined.slots.filter((slot) => isQueryValue(slot, joined)).map(({ node }) => node);
  if (values.length === 0) return;
  const raw = values.filter((value) => !isSafe(value, program, 0));
  const receiver = receivingCall(join)?.call;
  const callee = receiver && calleeOf(receiver);

  if (receiver && callee && program.globalName(callee) === 'encodeURI') {
    if (raw[0]) yield encodedAsWhole(receiver, callee, raw, joined, program);
    return;
  }
  for (const value of values) {
    const legacy = program.globalCall(value, /^escape$/);
    if (legacy && !program.globalCall(legacy.argument, /^encodeURI/))
      yield legacyFinding(legacy.callee, 'escape', false);
    const encoding = program.globalCall(value, /^encodeURI$/);
    if (!encoding || isSafe(encoding.argument, program, 0)) continue;
    const message = `${KEEPS_DELIMITERS}: if ${quoted(program.source(encoding.argument))} is \`Tom & Jerry\`, a server reads \`Tom \`.`;
    const edits = renameCallee(encoding.callee, 'encodeURIComponent');
    const fix = { title: 'Use encodeURIComponent', edits, preferred: isOnlyUse(value, program) };
    yield finding('encode-uri-for-value', spanOfNode(encoding.callee), message, fix);
  }
  if (ONLY_SHOWN.test(program.source(callee)) || isSentence(joined.text)) return;
  for (const value of raw) {
    const source = quoted(program.source(value));
    const message = /^JSON\.stringify\(/.test(program.source(program.valueOf(value)))
      ? `The JSON goes into the query raw: an & or # in any of its strings cuts ${source} short.`
      : `${source} goes into the query raw: if it is \`Tom & Jerry\`, a server reads \`Tom \`.`;
    const fix = {
      title: 'Wrap it in encodeURIComponent',
      edits: wrapInCall(value, 'encodeURIComponent'),
      preferred: true,
    };
    yield finding('unencoded-value', spanOfNode(value), message, fix);
  }
}

export function legacyFinding(callee: Node, name: string, isWhole: boolean): Finding {
  const replacement = name === 'unescape' ? 'decodeURIComponent' : isWhole ? 'encodeURI' : 'encodeURIComponent';
  const message =
    name === 'escape'
      ? 'escape() is not URL encoding: it writes é as `%E9` and 中 as `%u4E2D`, which a server cannot read as UTF-8, and it leaves + as it is.'
      : 'unescape() is not URL decoding: it reads `caf%C3%A9` as `cafÃ©`.';
  return finding('legacy-escape', spanOfNode(callee), message, {
    title: `Use ${replacement}`,
    edits: renameCallee(callee, replacement),
    preferred: true,
  });
}

const ONLY_SHOWN = /^(?:console|log(?:ger)?)\.|(?:Error|RegExp)$|^(?:debug|it|describe|test|escape)$/;

function isSentence(text: string): boolean {
  return /^[\w:]+ [\w:]+ /.test(text) && !/\b(?:href|src|curl)\b/.test(text);
}

function encodedAsWhole(call: Node, callee: Node, raw: Node[], { text, slots }: JoinedText, program: Program): Finding {
  const message = `${KEEPS_DELIMITERS}: if ${quoted(program.source(raw[0]))} is \`Tom & Jerry\`, a server reads \`Tom \`.`;
  const edits = [...removeCall(call), ...raw.flatMap((value) => wrapInCall(value, 'encodeURIComponent'))];
  // The rest of the URL may rely on encodeURI.
  const written = text.replaceAll(UNKNOWN, '');
  const preferred = slots.length === raw.length && !/[^\w/:?&=.~,@#+-]/.test(written);
  return finding('encode-uri-for-value', spanOfNode(callee), message, {
    title: 'Encode each value with encodeURIComponent instead',
    edits: edits.sort((a, b) => a.start - b.start || a.end - b.end),
    preferred,
  });
}

/** Whether changing the declaration that an expression names can affect nothing else. */
export function isOnlyUse(expression: Node, program: Program): boolean {
  const binding = program.bindingOf(unwrap(expression));
  if (!binding) return true;
  const isExported = binding.definition.parent?.parent?.name === 'ExportDeclaration';
  return !isExported && program.mentionsOf(binding)?.length === 1 && binding.value?.name !== 'VariableName';
}

const SAYS_ENCODED =
  /encod|escap|quote|sanitiz|serializ|slug|\benc\b|\benc[A-Z]|base64url|urlsafe|\b(?:qs|querystring|queryString)\./i;
const GIVES_PLAIN_TEXT =
  /^(?:Number|Boolean|BigInt|parse(?:Int|Float)|Math\.\w+|Date\.now|performance\.now|uuid\w*|nanoid|(?:crypto\.)?randomUUID)\(|\.(?:length|size)$|\.(?:get(?:Time|FullYear|Month|Date)|toFixed|toISOString|indexOf|valueOf)\(\w*\)$|\.(?:toString|digest)\((?:\d+|['"]hex['"])\)|^(?:\w+\.)*(?:[A-Z][A-Z\d_]+|(?:is|has|should)[A-Z]\w*)$/;
const PLAIN_TYPE = /^(?:(?:^\|?|\|) ?(?:number|boolean|bigint|null|undefined|\d+|["'][\w.-]*["']) ?)+$/;
const DEEPEST = 6;

/** Whether a value needs no encoding, or has had it. When in doubt about encoding, it has. */
function isSafe(expression: Node, program: Program, depth: number): boolean {
  if (depth > DEEPEST) return true;
  const node = unwrap(expression);
  if (/^(?:String|Number|BooleanLiteral|null|UnaryExpression|PostfixExpression|⚠)$/.test(node.name)) return true;
  const source = program.source(node);
  if (SAYS_ENCODED.test(source) || GIVES_PLAIN_TEXT.test(source)) return true;

  const areSafe = (nodes: Node[]): boolean =>
    nodes.every((part) => part.name.endsWith('Op') || isSafe(part, program, depth + 1));
  if (node.name === 'ConditionalExpression') return areSafe(operands(node).slice(1));
  if (node.name === 'TemplateString') return areSafe(node.getChildren('Interpolation').flatMap(operands));
  if (node.name === 'BinaryExpression') {
    const parts = operands(node);
    const operator = program.source(parts[1]);
    return (
      !/^(?:\+|\|\||\?\?|&&)$/.test(operator) || (operator === '+' && parts[2]?.name === 'Number') || areSafe(parts)
    );
  }
  if (node.name === 'CallExpression') {
    const { object, method } = program.methodCall(node) ?? {};
    if (object && method === 'toString') return areSafe([object]);
    if (/^String\(/.test(source)) return areSafe(operands(node.getChild('ArgList')));
    return program.globalCall(node, SAYS_ENCODED) !== undefined;
  }
  const binding = program.bindingOf(node);
  if (!binding) return false;
  if (binding.member !== undefined) {
    return new RegExp(`\\b${binding.member.replace(/\W/g, '')}\\??: *(?:number|boolean)\\b`).test(
      program.source(binding.type),
    );
  }
  if (
    PLAIN_TYPE.test(program.source(binding.type)) ||
    /^\w+\s*=\s*(?:\d|true|false)/.test(program.text.slice(binding.definition.from, binding.definition.to + 8))
  )
    return true;
  const assigned = binding.isConstant ? [] : (program.assignmentsTo(binding) ?? []);
  if (assigned.some((value) => SAYS_ENCODED.test(value))) return true;
  return binding.value !== undefined && assigned.length === 0 && areSafe([binding.value]);
}
