import { create } from '../../dom/create.js';
import type { Stage } from './stage.js';
import { decoded } from './view-address.js';

/** Long enough for the browser to have begun saving. */
const BLOB_LIFE_MS = 60_000;

/**
 * A browser saves only a file of the page's own origin. Another's is fetched first, or else opened beside the page.
 * If the file is missing, the one that is `shown` is saved.
 */
async function save(address: string, shown?: string): Promise<void> {
  const link = create('a', { href: address, download: '' });
  if (!/^(https?|data|blob|file):/.test(link.protocol)) return;
  if (link.protocol.startsWith('http')) {
    const isOwn = link.origin === origin;
    // The cache holds the answer to an `<img>`, in which a server such as S3 has said nothing of CORS.
    const response = await fetch(address, isOwn ? { method: 'HEAD' } : { cache: 'no-store' }).catch(() => {});
    if (shown && shown !== link.href && /^(403|404|410)$/.test(`${response?.status}`)) return save(shown);
    const blob = !isOwn && response?.ok && (await response.blob().catch(() => {}));
    if (blob) {
      link.download = decoded(link.pathname.split('/').pop()!);
      link.href = URL.createObjectURL(blob);
      setTimeout(() => URL.revokeObjectURL(link.href), BLOB_LIFE_MS);
    } else if (!isOwn) {
      link.target = '_blank';
    }
  }
  link.click();
}

export const download = ({ file, box }: Stage): Promise<void> => save(file, box.querySelector('img')?.src);
