import type { Program } from './program';
import { calleeOf, argumentsOf, isSame, type Node, receivingCall, withWrappers } from './syntax';

const CLIENT =
  /^(?:(?:axios|got|ky|superagent|https?|(?:this\.)?http(?:Client)?|\$|jQuery)\.(?:get|getJSON|post|put|patch|delete|head|request|ajax)|axios|got|ky|navigator\.sendBeacon|(?:(?:window|document)\.)?location\.(?:assign|replace)|res\.redirect)$/;
const LOCATION = /^(?:(?:window|document|top)\.)?location\.href$|^(?:window|document)\.location$/;

/** Whether the value of an expression is, all by itself, the URL of a request or a navigation. */
export function isRequested(expression: Node, program: Program): boolean {
  const { parent } = withWrappers(expression);
  if (parent?.name === 'JSXEscape') return /^(?:href|src|action)=/.test(program.source(parent.parent));
  if (parent?.name === 'AssignmentExpression') {
    return (
      program.source(parent.getChild('Equals')) === '=' &&
      !isSame(parent.firstChild, expression) &&
      LOCATION.test(program.source(parent.firstChild))
    );
  }
  const { call, position } = receivingCall(expression) ?? {};
  const callee = call && calleeOf(call);
  if (!call || !callee) return false;
  const given = argumentsOf(call);
  if (position === 1)
    return (
      program.methodCall(call)?.method === 'open' &&
      /^['"](?:GET|POST|PUT|PATCH|DELETE|HEAD)['"]$/i.test(program.source(given[0]))
    );
  if (position !== 0) return false;

  const name = program.globalName(callee);
  if (name === 'URL') return given.length === 1;
  const isImportedFetch = program.source(callee) === 'fetch' && program.bindingOf(callee)?.module !== undefined;
  return (
    isImportedFetch ||
    /^(?:fetch|Request|WebSocket|EventSource|open)$/.test(name ?? '') ||
    CLIENT.test(program.source(callee))
  );
}
