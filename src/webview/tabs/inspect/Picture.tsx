import type { VNode } from 'preact';
import { useMemo, useState } from 'preact/hooks';
import { toDataUri } from '../../../core/codecs/dataUri';
import { pictureIn } from '../../../core/codecs/image';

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
  const picture = pictureIn(uri);
  return picture && toDataUri(picture.bytes, picture.mediaType);
}
