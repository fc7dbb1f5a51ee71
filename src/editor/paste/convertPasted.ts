import type * as vscode from 'vscode';
import { convert, requireOperation } from '../../core/operations/convert';
import type { Result } from '../../core/text/result';
import { withSettings } from '../settings';

export function convertPasted(id: string, text: string, document: vscode.TextDocument): Result {
  return convert(id, text, withSettings(requireOperation(id), {}, document), { forDocument: true });
}
