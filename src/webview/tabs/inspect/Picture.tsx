import type { VNode } from 'preact';
import { useMemo, useState } from 'preact/hooks';
import { base64Bytes } from '../../../core/codecs/bytes';
import { toDataUri } from '../../../core/codecs/dataUri';
import { Refusal } from '../../../core/text/result';

/** The image in a `data:` URI, if it holds one. In an `img`, an SVG runs no script and loads nothing. */
export function Picture({ uri }: { uri: string }): VNode | null {
  const source = useMemo(() => sourceOf(uri), [uri]);
  const [broken, setBroken] = useState<string | undefined>(undefined);
  if (!source) return null;
  if (source === broken) return <p class="aside picture">These bytes cannot be drawn as a picture.</p>;
  return (
    <div class="picture">
      <img src={source} alt="The picture in the data: URI" onError={() => setBroken(source)} />
    </div>
  );
}

/** Written afresh from the bytes, so that no text of the user's is ever used as an address. */
function sourceOf(uri: string): string | undefined {
  try {
    const { bytes, mediaType } = base64Bytes(uri);
    return mediaType?.startsWith('image/') ? toDataUri(bytes, mediaType) : undefined;
  } catch (error) {
    if (error instanceof Refusal) return undefined;
    throw error;
  }
}
