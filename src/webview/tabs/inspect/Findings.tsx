import type { VNode } from 'preact';
import type { Finding } from '../../../core/checks/findings/finding';
import type { SafetyFinding } from '../../../core/checks/safety';
import type { Edit } from '../../../core/text/span';
import { Button } from '../../controls/Button';
import { Message } from '../../controls/Message';
import { Section } from '../../controls/Section';
import { formatNumber } from '../../format';

const MOST_SHOWN = 50;

export function Findings({ findings, onFix }: { findings: Finding[]; onFix: (edits: Edit[]) => void }): VNode {
  return (
    <Section title="Findings" count={findings.length}>
      <div class="block">
        {findings.slice(0, MOST_SHOWN).map(({ severity, message, fixes }) => (
          <Message severity={severity === 'warning' ? 'warning' : 'info'} text={message}>
            {fixes.map(({ title, edits }) => (
              <Button look="link" label={title} onClick={() => onFix(edits)} />
            ))}
          </Message>
        ))}
        <Remainder count={findings.length} ifNone="No encoding mistake was found." />
      </div>
    </Section>
  );
}

export function Safety({ findings }: { findings: SafetyFinding[] }): VNode {
  return (
    <Section title="Safety" count={findings.length}>
      <div class="block">
        {findings.slice(0, MOST_SHOWN).map(({ message, layer }) => (
          <Message severity="shield" text={message}>
            <span class="aside">In {layer}</span>
          </Message>
        ))}
        <Remainder count={findings.length} ifNone="No known warning sign. That does not make a link trustworthy." />
      </div>
    </Section>
  );
}

function Remainder({ count, ifNone }: { count: number; ifNone: string }): VNode | null {
  if (count > MOST_SHOWN) return <p class="aside">And {formatNumber(count - MOST_SHOWN)} more.</p>;
  return count === 0 ? <p class="aside">{ifNone}</p> : null;
}
