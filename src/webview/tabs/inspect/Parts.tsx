import type { VNode } from 'preact';
import { useMemo } from 'preact/hooks';
import { browserView, type PartName, piecesOf } from '../../../core/views/inspect/anatomy';
import { headerOf, withHeader } from '../../../core/views/inspect/parameters';
import { type EditablePart, type InspectedUrl, partOf, withPart } from '../../../core/views/inspect/parts';
import { truncate } from '../../../core/text/characters';
import { textOf } from '../../../core/text/span';
import { Section } from '../../controls/Section';
import { Visible } from '../../controls/Visible';
import { Field } from './Field';

const SHOWN_LENGTH = 600;

const TITLES: Record<PartName, string> = {
  scheme: 'Scheme',
  username: 'User name',
  password: 'Password',
  host: 'Host name',
  port: 'Port',
  path: 'Path',
  query: 'Query',
  fragment: 'Fragment',
};

const URL_FIELDS: EditablePart[] = ['scheme', 'username', 'password', 'host', 'port', 'path', 'fragment'];
const MAIL_HEADERS = ['Cc', 'Bcc', 'Subject', 'Body'];

/** The URL as written, each part in its colour with its name under it. */
export function Diagram({ url: { text, anatomy } }: { url: InspectedUrl }): VNode {
  return (
    <div class="diagram code">
      {piecesOf(anatomy).map(({ part, ...span }) => (
        <span
          class={part && `part ${part}`}
          data-name={part && (part === 'path' && anatomy.shape === 'mailto' ? 'To' : TITLES[part])}
        >
          <span>
            <Visible text={truncate(textOf(text, span), SHOWN_LENGTH)} />
          </span>
        </span>
      ))}
    </div>
  );
}

export function PartFields({ url }: { url: InspectedUrl }): VNode {
  const isMail = url.anatomy.shape === 'mailto';
  const partField = (part: EditablePart, title = TITLES[part]): VNode => (
    <div key={part} class={part}>
      <label for={`part-${part}`}>{title}</label>
      <Field id={`part-${part}`} value={partOf(url, part)} write={(value) => withPart(url, part, value)} />
    </div>
  );
  const headerField = (title: string): VNode => {
    const name = title.toLowerCase();
    return (
      <div key={name}>
        <label for={`part-${name}`}>{title}</label>
        <Field
          id={`part-${name}`}
          multiline={name === 'body'}
          value={headerOf(url, name)?.value ?? ''}
          write={(value) => withHeader(url, name, value)}
        />
      </div>
    );
  };
  return (
    <div class="parts">
      {isMail
        ? [partField('scheme'), partField('path', 'To'), ...MAIL_HEADERS.map(headerField)]
        : URL_FIELDS.map((part) => partField(part))}
    </div>
  );
}

/** What a browser's `URL` makes of it, which is not always what is written. */
export function BrowserFacts({ url }: { url: string }): VNode | null {
  const view = useMemo(() => browserView(url), [url]);
  if (!view) return null;
  return (
    <Section title="As a Browser Reads It">
      <dl class="block facts">
        {Object.entries(view).map(
          ([name, value]) =>
            value && (
              <>
                <dt>{name}</dt>
                <dd class="code">{truncate(value, SHOWN_LENGTH)}</dd>
              </>
            ),
        )}
      </dl>
    </Section>
  );
}
