import * as vscode from 'vscode';
import { requireOperation } from '../../core/operations/convert';
import { routeOf } from '../../core/operations/inFile';
import type { Operation, Options } from '../../core/operations/operation';
import { isRecord } from '../../core/operations/options';
import { showWarning } from '../messages';
import { subjectOf } from '../place';
import { completeOptions } from '../prompts/completeOptions';
import { pickOperation } from '../prompts/pickOperation';
import { sourceOf } from '../targets';
import { type Job, jobFor, type Output, OUTPUTS, sampleOf, selectionsOf } from './job';
import { runJob } from './runJob';

interface Argument {
  options: Options;
  output?: Output;
  quoting?: boolean;
}

export async function runOperation(id: string, given: unknown): Promise<void> {
  const argument = readArgument(given);
  const subject = argument && subjectOf();
  if (!argument || !subject) return;
  const operation = requireOperation(id);
  await completeAndRun(jobFor(subject, operation.target), operation, argument);
}

export function convert(given: unknown): Promise<void> {
  return pickAndConvert(given, false);
}

export function convertWithOptions(given: unknown): Promise<void> {
  return pickAndConvert(given, true);
}

function readArgument(given: unknown): Argument | undefined {
  // A menu passes the document's address.
  if (given === undefined || given === null || given instanceof vscode.Uri) return { options: {} };
  if (!isRecord(given)) return void showWarning("The command's argument must be an object of options.");
  const { output: wanted, quoting, ...options } = given;
  if (quoting !== undefined && typeof quoting !== 'boolean') {
    return void showWarning('The option "quoting" must be true or false.');
  }
  const output = OUTPUTS.find((each) => each === wanted);
  if (wanted === undefined || output) return { options, output, quoting };
  return void showWarning(`The option "output" must be one of: ${OUTPUTS.join(', ')}.`);
}

async function pickAndConvert(given: unknown, withOptions: boolean): Promise<void> {
  const argument = readArgument(given);
  const subject = argument && subjectOf();
  if (!argument || !subject) return;
  const { options } = argument;
  const jobs = { token: jobFor(subject, 'token'), value: jobFor(subject, 'value') };
  if (jobs.token.pieces.length + jobs.value.pieces.length === 0) return explainNoTarget();
  const choice = await pickOperation(
    { sample: sampleOf(jobs.token), valueSample: sampleOf(jobs.value), scope: subject.document },
    { perLine: options.perLine === true, withOptions },
  );
  if (!choice) return;
  const { operation } = choice;
  const fitting = Object.entries(options).filter(([name]) => operation.options.some((spec) => spec.name === name));
  const chosen = { ...Object.fromEntries(fitting), ...choice.options };
  await completeAndRun(operation.target === 'lines' ? jobFor(subject, 'lines') : jobs[operation.target], operation, {
    ...argument,
    options: chosen,
  });
}

async function completeAndRun(job: Job, operation: Operation, argument: Argument): Promise<void> {
  if (job.pieces.length === 0) return explainNoTarget();
  const values = selectionsOf(job).map(({ value }) => value);
  const sample = values.map((value) => value.show()).join('\n');
  const options = await completeOptions(operation, argument.options, { sample, scope: job.document });
  if (!options) return;
  const { quoting, isBeside } = routeOf(sourceOf(job.document), values, operation, argument.quoting);
  const output = argument.output ?? operation.output ?? (isBeside ? 'beside' : 'replace');
  await runJob(job, { operation, options, output, quoting });
}

function explainNoTarget(): void {
  showWarning('There is nothing to convert at the cursor. Select some text, or put the cursor in a URL or a string.');
}
