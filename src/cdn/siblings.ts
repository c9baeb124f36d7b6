// Gets features from the files beside the script.
import type { FetchFeature } from '../core/attempts.js';
import { setFeatureSource } from '../core/loader.js';
import { afterLoad } from '../dom/after-load.js';
import { fileOf, folderOfFiles, META_NAME, namedByTag } from './files.js';
import { KIT, VERSION } from './kit.js';

type Parcel = [name: string, version: string, install: (kit: unknown[]) => void];

/** A feature's file pushes its parcel here: on a list if it comes first, and else to this script. */
const INBOX = Symbol.for('image-slider');

const received = new Map<string, string>();

function receive([name, version, install]: Parcel): void {
  if (received.get(name) === VERSION) return;
  received.set(name, version);
  if (version === VERSION) install(KIT);
  else console.warn(`${fileOf(name)} is version ${version}, and cannot be used with version ${VERSION}.`);
}

async function fetchSibling(name: string, fetchFeature: FetchFeature): Promise<string> {
  const file = fileOf(name);
  if (namedByTag(file)) await afterLoad();
  if (!received.has(name)) await fetchFeature(name);
  // One of another version has had its warning.
  if (received.has(name)) return '';
  const meta = `<meta name="${META_NAME}">`;
  const folder = folderOfFiles();
  return folder
    ? `${file} in ${folder}, which ${meta} names`
    : `${file} beside the script, or in a folder that ${meta} names`;
}

export function receiveSiblings(fetchFeature: FetchFeature): void {
  // Not on a server, and not when another copy has come first.
  if (!globalThis.document || customElements.get('image-slider')) return;
  const inboxes = globalThis as { [INBOX]?: Partial<Parcel[]> | { push: typeof receive } };
  const early = inboxes[INBOX] as Parcel[] | undefined;
  inboxes[INBOX] = { push: receive };
  early?.forEach(receive);
  setFeatureSource((name) => fetchSibling(name, fetchFeature));
}
