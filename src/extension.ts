import type * as vscode from 'vscode';
import * as binary from './editor/binary';
import * as compare from './editor/compare';
import * as decoded from './editor/decoded';
import * as diagnostics from './editor/diagnostics';
import * as files from './editor/files';
import * as safety from './editor/safety';
import * as panel from './panel';

export function activate(context: vscode.ExtensionContext): void {
  for (const feature of [decoded, binary, compare, safety, diagnostics, files, panel]) feature.register(context);
}
