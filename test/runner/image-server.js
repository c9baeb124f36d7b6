// Serves test images and records what was asked for. Addresses are /images/<group>/<anything>.
// A name with "slow" in it waits until /release/<group>; one with "broken" fails.
import sharp from 'sharp';

const groups = new Map();

/** Of the size in its name, as `800x600`. Asked for through `c_limit`, it is shrunk to fit as an image service would. */
function pixelsFor(name) {
  const [, width = 160, height = 90] = /(\d+)x(\d+)/.exec(name) ?? [];
  const [, maxHeight = height, maxWidth = width] = /c_limit,h_(\d+),w_(\d+)/.exec(name) ?? [];
  const scale = Math.min(1, maxWidth / width, maxHeight / height);
  const size = { width: Math.round(width * scale), height: Math.round(height * scale) };
  return sharp({ create: { ...size, channels: 3, background: name.includes('red') ? '#c33' : '#36c' } })
    .png()
    .toBuffer();
}

function groupNamed(name) {
  if (!groups.has(name)) {
    const group = { requests: [] };
    group.released = new Promise((resolve) => (group.release = resolve));
    groups.set(name, group);
  }
  return groups.get(name);
}

export async function imageServer(context, next) {
  const [, route, name, rest] = /^\/(images|requests|release)\/([^/]+)\/?(.*)/.exec(context.url) ?? [];
  if (!route) return next();
  const group = groupNamed(name);
  if (route === 'release') group.release();
  if (route !== 'images') return void (context.body = group.requests);
  group.requests.push(rest);
  if (rest.includes('slow')) await group.released;
  context.type = 'image/png';
  context.set('cache-control', 'max-age=600');
  // Not a 404, which the test runner would list as a missing file.
  context.body = rest.includes('broken') ? 'not an image' : await pixelsFor(rest);
}
