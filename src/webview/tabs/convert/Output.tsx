import type { VNode } from 'preact';
import { useMemo } from 'preact/hooks';
import type { Converter } from '../../../core/operations/convert';
import type { Operation } from '../../../core/operations/operation';
import { changedSpans } from '../../../core/views/convert/changes';
import { roundTrip } from '../../../core/views/convert/inverse';
import { measure } from '../../../core/views/convert/measure';
import type { Conversion } from '../../../core/text/result';
import { truncate } from '../../../core/text/characters';
import { textOf } from '../../../core/text/span';
import { Icon } from '../../controls/Icon';
import { Visible } from '../../controls/Visible';
import { counted, formatNumber } from '../../format';

const SHOWN_LENGTH = 10_000;
/** The most input that one unit of output stands for, in practice: `%E4%B8%AD`. */
const SHRINKAGE = 9;

interface ChangeProps {
  input: string;
  output: string;
  operation: Operation;
}

export function Output({ input, output, operation }: ChangeProps): VNode {
  const shown = truncate(output, SHOWN_LENGTH);
  return (
    <>
      <div class="output" role="region" aria-labelledby="output-label" tabIndex={0}>
        <Changes input={input.slice(0, SHOWN_LENGTH * SHRINKAGE)} output={shown} operation={operation} />
      </div>
      {shown !== output && (
        <p class="aside">The first {formatNumber(SHOWN_LENGTH)} characters are shown. The buttons take all.</p>
      )}
    </>
  );
}

/** The output, with what is not in the input marked. */
export function Changes({ input, output, operation }: ChangeProps): VNode {
  return useMemo(() => {
    // JSON is a new text, not a respelling.
    const spans = operation.language ? [] : changedSpans(input, output, operation);
    return (
      <>
        {spans.map((span, index) => (
          <>
            <Visible multiline text={output.slice(spans[index - 1]?.end ?? 0, span.start)} />
            <mark>
              <Visible multiline text={textOf(output, span)} />
            </mark>
          </>
        ))}
        <Visible multiline text={output.slice(spans.at(-1)?.end ?? 0)} />
      </>
    );
  }, [input, output, operation]);
}

export function Size({ text, passes }: { text: string; passes?: number }): VNode {
  const { characters, bytes } = useMemo(() => measure(text), [text]);
  return (
    <p class="aside" title="Code points, and bytes in UTF-8">
      {counted(characters, 'character')} · {counted(bytes, 'byte')}
      {passes !== undefined && ` · ${counted(passes, 'pass', 'passes')}`}
    </p>
  );
}

interface RoundTripProps {
  converter: Converter;
  input: string;
  conversion: Conversion;
}

export function RoundTrip({ converter, input, conversion }: RoundTripProps): VNode | null {
  const trip = useMemo(() => roundTrip(converter, input, conversion), [conversion]);
  if (!trip) return null;
  const { title } = trip.inverse;
  return (
    <div class={trip.isExact ? 'message quiet exact' : 'message quiet'}>
      <Icon name={trip.isExact ? 'check' : 'arrowSwap'} />
      <p>{trip.isExact ? `Round-trips through ${title}.` : `Does not round-trip exactly through ${title}.`}</p>
    </div>
  );
}
