import credits from '../../photos/CREDITS.md?raw';

export interface Photo {
  file: string;
  src: string;
  title: string;
  alt: string;
  width: number;
  height: number;
  author: string;
  licence: string;
  licenceUrl?: string;
}

const licenceUrls = new Map([...credits.matchAll(/^(\[.+\]): (\S+)$/gm)].map(([, name, url]) => [name, url]));

function readRow(row: string): Photo {
  const [, file, pixels, author, licence, , alt] = row.split('|').map((cell) => cell.trim());
  const [width, height] = pixels.split('×').map(Number);
  return {
    file,
    src: `photos/${file}`,
    title: file[0].toUpperCase() + file.slice(1, -'.jpg'.length).replaceAll('-', ' '),
    alt,
    width,
    height,
    author,
    licence: licence.replace(/[[\]]/g, ''),
    licenceUrl: licenceUrls.get(licence),
  };
}

/** Read from the credits, so that no photo can be shown without its own. */
export const PHOTOS = credits.match(/^\| \S+\.jpg .*$/gm)!.map(readRow);

export function photo(name: string): Photo {
  const found = PHOTOS.find(({ file }) => file === name || file === `${name}.jpg`);
  if (!found) throw new Error(`photos/CREDITS.md does not list ${name}`);
  return found;
}

export const LANDSCAPES = [
  'summit-sunset',
  'autumn-ridge',
  'dandelions',
  'mountain-trail',
  'forest-stream',
].map(photo);

export const OBJECTS = [
  'fig-bowl',
  'paintbrushes',
  'espresso',
  'dogs-window',
  'drum-and-wine',
  'dandelions',
  'galaxies',
].map(photo);
