import * as vscode from 'vscode';
import { prepareRows } from '../../core/operations/rows';
import { detectEncoding, type FileEncoding, WrongCharset } from '../../core/files/encoding';
import type { FileConverter } from '../../core/files/fileConverter';
import { describeReport, type FileReport } from '../../core/files/report';
import { sampleLines } from '../../core/files/sample';
import type { Converter } from '../../core/operations/convert';
import { type Note, Refusal } from '../../core/text/result';
import { type Actions, showStatus, showWarning } from '../messages';
import { withLateProgress } from '../progress';
import { completeOptions } from '../prompts/completeOptions';
import { pickOperation } from '../prompts/pickOperation';
import * as disk from './diskStore';
import { cancellation, noteForFault } from './faults';
import { pickCharset } from './pickCharset';
import { askSource, askTarget, confirmOverwrite } from './questions';
import { configuredEncoding } from './readText';
import { readRequest, type Request } from './request';
import type { Source } from './store';
import { transfer } from './transfer';
import * as workspace from './workspaceStore';
import { nameOf } from './workspaceStore';

export type FileResult = ({ ok: true } & FileReport) | { ok: false; error: Note };

type Job = Request & { source: vscode.Uri };

const PREVIEWED_LINES = 20;
const OPTION_FAULTS = ['invalid-option', 'missing-option', 'invalid-base'];

/** Never rejects: the user is told of a fault, and the caller gets it as the result. */
export async function convertFile(argument?: unknown): Promise<FileResult> {
  try {
    const request = readRequest(argument);
    return await run({ ...request, source: request.source ?? answered(await askSource()) });
  } catch (error) {
    return failure(error, 'Convert File:');
  }
}

async function run(job: Job): Promise<FileResult> {
  let source: Source | undefined;
  try {
    const unsaved = unsavedDocument(job.source);
    if (unsaved) return refuseUnsaved(job, unsaved);
    source = await (isOnDisk(job.source) ? disk.openSource(job.source.fsPath) : workspace.openSource(job.source));
    const head = await source.read(0);
    const encoding = detectEncoding(head, { chosen: job.encoding, configured: configuredEncoding(job.source) });
    const converter = await chooseConverter(job, sampleLines(head, encoding));
    const target = job.target ?? answered(await askTarget(job.source, converter.operation));
    const { operation, options } = converter;
    const settled = { ...job, operation, options, target, overwrite: job.overwrite || !job.target };
    return await write(settled, source, converter, encoding);
  } catch (error) {
    const actions = error instanceof WrongCharset ? charsetAction(job, error.sample) : {};
    return failure(error, `Cannot convert ${nameOf(job.source)}.`, actions);
  } finally {
    await source?.close();
  }
}

async function chooseConverter({ source: scope, operation, options }: Job, lines: string[]): Promise<Converter> {
  const sample = lines.slice(0, PREVIEWED_LINES).join('\n');
  const choice = operation
    ? { operation, options }
    : answered(await pickOperation({ sample, scope }, { perLine: 'always' }));
  const given = { ...options, ...choice.options, perLine: true };
  const completed = await completeOptions(choice.operation, given, { sample: lines.join('\n'), scope });
  const converter = prepareRows(choice.operation.id, answered(completed));
  // Options that are wrong only together show when the operation runs, and would fail every line.
  const trial = converter.convert(lines[0]?.slice(0, 1000) ?? '');
  if (!trial.ok && OPTION_FAULTS.includes(trial.error.code)) throw new Refusal(trial.error.code, trial.error.message);
  return converter;
}

async function write(
  job: Job & { target: vscode.Uri },
  source: Source,
  converter: Converter,
  encoding: FileEncoding,
): Promise<FileResult> {
  const { target } = job;
  try {
    const existing = await workspace.statOf(target);
    const isFile = existing && !(existing.type & vscode.FileType.Directory);
    if (isFile && !job.overwrite && !(await confirmOverwrite(target, job.source))) throw cancellation();
    const draft = await (isOnDisk(target) ? disk.openDraft(target.fsPath, source.mode) : workspace.openDraft(target));
    const lines = await withLateProgress(`Converting ${nameOf(job.source)}`, source.size, (watcher) =>
      transfer(source, draft, converter, encoding, watcher),
    );
    // A target of the same size may have been the source by another name, which a second run would convert twice.
    const isRepeatable = encoding.markLength === 0 && existing?.size !== source.size;
    announce(job, lines, isRepeatable);
    return { ok: true, ...lines.report };
  } catch (error) {
    return failure(error, `${nameOf(target)} was not written.`);
  }
}

function announce(
  job: Job & { target: vscode.Uri },
  { report, invalidSample }: FileConverter,
  isRepeatable: boolean,
): void {
  const message = `Wrote ${nameOf(job.target)}: ${describeReport(report)}`;
  const [first] = report.failures;
  if (!first) return showStatus(message);
  const selection = new vscode.Range(first.line - 1, 0, first.line - 1, 0);
  showWarning(message, {
    [`Go to Line ${first.line}`]: () => vscode.commands.executeCommand('vscode.open', job.target, { selection }),
    ...(invalidSample && isRepeatable && charsetAction({ ...job, overwrite: false }, invalidSample)),
  });
}

function charsetAction(job: Job, sample: Uint8Array): Actions {
  return {
    async 'Choose Charset…'() {
      const utf8 = { label: 'utf-8', description: 'Lines that are not valid stay as they are' };
      const encoding = await pickCharset(`The Charset of ${nameOf(job.source)}`, sample, [utf8]);
      if (encoding) await run({ ...job, encoding });
    },
  };
}

function unsavedDocument(uri: vscode.Uri): vscode.TextDocument | undefined {
  return vscode.workspace.textDocuments.find((each) => each.isDirty && each.uri.toString() === uri.toString());
}

function refuseUnsaved(job: Job, document: vscode.TextDocument): FileResult {
  const refusal = new Refusal('unsaved-file', 'It has changes that are not saved.');
  const actions = { 'Save and Convert': async () => (await document.save()) && run(job) };
  return failure(refusal, `Cannot convert ${nameOf(job.source)}.`, document.isUntitled ? {} : actions);
}

function isOnDisk({ scheme }: vscode.Uri): boolean {
  return scheme === 'file' && typeof process === 'object' && process.versions?.node !== undefined;
}

function answered<T>(answer: T | undefined): T {
  if (answer === undefined) throw cancellation();
  return answer;
}

function failure(fault: unknown, lead: string, actions?: Actions): FileResult {
  const error = noteForFault(fault);
  if (error.code === 'cancelled') showStatus('Cancelled. No file was changed.');
  else showWarning(`${lead} ${error.message}`, actions);
  return { ok: false, error };
}
