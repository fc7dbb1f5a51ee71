import type { VNode } from 'preact';
import { useMemo } from 'preact/hooks';
import { declaredCharset } from '../../../core/codecs/bytes';
import { UTF8 } from '../../../core/codecs/charset';
import { shiftFinding } from '../../../core/checks/findings/finding';
import { findInUrl } from '../../../core/checks/findings/urlRules';
import { anatomyOf } from '../../../core/views/inspect/anatomy';
import { parametersOf } from '../../../core/views/inspect/parameters';
import type { InspectedUrl } from '../../../core/views/inspect/parts';
import { openLayers } from '../../../core/layers/tree';
import { safetyFindings } from '../../../core/checks/safety';
import { applyEdits, textOf } from '../../../core/text/span';
import { Button } from '../../controls/Button';
import { SourceLine, TakeSelection, WriteToEditor } from '../../controls/EditorLink';
import { InputBox } from '../../controls/InputBox';
import { Message } from '../../controls/Message';
import { Section } from '../../controls/Section';
import { send } from '../../host';
import { useStore } from '../../state';
import { Findings, Safety } from './Findings';
import { LayerTree } from './LayerTree';
import { ParameterTable } from './ParameterTable';
import { BrowserFacts, Diagram, PartFields } from './Parts';

const LONGEST_TEXT = 256 * 1024;

export function InspectTab(): VNode {
  const store = useStore();
  const { text } = store.draftOf('Inspect');
  const startWith = (start: string, field: string): void => {
    store.setText('Inspect', start);
    document.getElementById(field)?.focus();
  };
  return (
    <>
      <div class="block">
        <InputBox tab="Inspect" placeholder="Paste a URL, a query or a token">
          <TakeSelection tab="Inspect" />
        </InputBox>
        <SourceLine tab="Inspect" />
        {text === '' ? (
          <div class="buttons">
            <Button label="New URL" onClick={() => startWith('https://', 'part-host')} />
            <Button label="New mailto: Link" onClick={() => startWith('mailto:', 'part-path')} />
          </div>
        ) : (
          <div class="buttons">
            <Button label="Copy" look="primary" onClick={() => send({ type: 'copy', text })} />
            <WriteToEditor tab="Inspect" disabled={false} content={() => ({ text })} />
          </div>
        )}
        {text.length > LONGEST_TEXT && (
          <Message severity="info" text="The text is above Inspect's limit of 256 Ki characters." />
        )}
      </div>
      {text.length <= LONGEST_TEXT && <Inspection text={text} />}
    </>
  );
}

function Inspection({ text }: { text: string }): VNode {
  const store = useStore();
  const { settings } = store.state;
  const { url, content, parameters, root, findings, safety } = useMemo(() => {
    const anatomy = anatomyOf(text);
    const url: InspectedUrl | undefined = anatomy && {
      text,
      anatomy,
      charset: declaredCharset(settings.charset) ?? UTF8,
    };
    const root = openLayers(text, { charset: settings.charset });
    const content = anatomy ? textOf(text, anatomy.content) : '';
    // The rules read a bare query as a relative URL's.
    const lead = anatomy?.shape === 'query' ? '?' : '';
    const findings = (content ? findInUrl(lead + content) : [])
      .filter(({ code }) => !settings.ignoredFindings.includes(code))
      .map((found) => shiftFinding(found, (anatomy?.content.start ?? 0) - lead.length));
    return { url, content, parameters: url ? parametersOf(url) : [], root, findings, safety: safetyFindings(root) };
  }, [text, settings]);
  // Each stands first if it has something to say, and else last.
  const safetySection = <Safety findings={safety} />;
  const findingsSection = (
    <Findings findings={findings} onFix={(edits) => store.setText('Inspect', applyEdits(text, edits))} />
  );

  return (
    <>
      {url && content && (
        <div class="block">
          <Diagram url={url} />
        </div>
      )}
      {safety.length > 0 && safetySection}
      {findings.length > 0 && findingsSection}
      {url && url.anatomy.shape !== 'query' && (
        <Section title="Parts">
          <div class="block">
            <PartFields url={url} />
          </div>
        </Section>
      )}
      {url && (
        <Section title="Parameters" count={parameters.length}>
          <ParameterTable url={url} parameters={parameters} />
        </Section>
      )}
      {text && (
        <Section title="Layers">
          <LayerTree root={root} />
        </Section>
      )}
      <BrowserFacts url={content} />
      {text && safety.length === 0 && safetySection}
      {content && findings.length === 0 && findingsSection}
    </>
  );
}
