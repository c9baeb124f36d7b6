import { create } from '../../dom/create.js';
import { type MakeTool, toolButton } from './tool.js';

/** Long enough for the browser to have begun saving. */
const BLOB_LIFE_MS = 60_000;

/** A browser saves only a file of the page's own origin. Another's is fetched first, or else opened beside the page. */
async function save(address: string): Promise<void> {
  const link = create('a', { href: address, download: '' });
  if (!/^(https?|data|blob|file):/.test(link.protocol)) return;
  if (link.protocol.startsWith('http') && link.origin !== origin) {
    const blob = await fetch(address)
      .then((response) => (response.ok ? response.blob() : undefined))
      .catch(() => {});
    if (blob) {
      link.download = link.pathname.split('/').pop()!;
      link.href = URL.createObjectURL(blob);
      setTimeout(() => URL.revokeObjectURL(link.href), BLOB_LIFE_MS);
    } else {
      link.target = '_blank';
    }
  }
  link.click();
}

export const download: MakeTool = ({ host, reel }) => {
  const button = toolButton('download', () => save(reel.stage!.file));
  const update = (): void => {
    button.ariaLabel = host.labelDownload;
    button.ariaDisabled = `${!reel.stage || !!reel.stage.picture.embed}`;
  };
  return { buttons: [button], update };
};
