import * as vscode from 'vscode';
import { isRecord } from '../../core/operations/options';
import { excerpt } from '../../core/text/characters';
import { agreesWith, isString, looksCut, stringIn } from '../../core/views/debuggerStrings';
import { showWarning } from '../../editor/messages';

/** The Debug Adapter Protocol's `Variable`, as far as it is needed. */
interface Variable {
  name: string;
  value: string;
  type?: string;
  evaluateName?: string;
  variablesReference?: number;
}

/** `argument` is what the menus of the Variables and Watch views pass. */
export async function variableText(argument: unknown): Promise<string | undefined> {
  const given = isRecord(argument) ? argument.variable : undefined;
  if (!isRecord(given) || typeof given.value !== 'string') {
    return void showWarning('Right-click a variable in the Run and Debug view, and choose "Inspect with URL Lens".');
  }
  const variable = given as unknown as Variable;
  const { value, type, variablesReference } = variable;
  const name = excerpt(variable.name);
  if (!isString(value, type)) {
    const advice = variablesReference ? ' Expand it, and choose a string inside.' : '';
    return void showWarning(`${name} is not a string${type ? `: its type is ${excerpt(type)}` : ''}.${advice}`);
  }
  const whole = await evaluate(variable);
  const shown = stringIn(value, vscode.debug.activeDebugSession?.type);
  const text = whole ?? shown;
  if (text === '') return void showWarning(`${name} is an empty string.`);
  if (looksCut(value) && text === shown) {
    showWarning(`The debugger may have given only a part of ${name}.`);
  }
  return text;
}

/** The display may be cut short, so the value is asked for as Copy Value does. */
async function evaluate({ evaluateName: expression, value }: Variable): Promise<string | undefined> {
  const frame = vscode.debug.activeStackItem;
  if (!expression || !(frame instanceof vscode.DebugStackFrame)) return undefined;
  try {
    const request = { expression, frameId: frame.frameId, context: 'clipboard' };
    const { result } = (await frame.session.customRequest('evaluate', request)) as { result: string };
    // The name of a variable in an outer scope may be taken by another.
    return [stringIn(result, frame.session.type), result].find((whole) => agreesWith(value, whole));
  } catch {
    // The program has gone on, or the debugger has no such context.
    return undefined;
  }
}
