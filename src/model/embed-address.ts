// From the address of a page, as someone has copied it, to the address that a frame can show.

const YOUTUBE = /^((www|m|music)\.)?(youtube\.com|youtube-nocookie\.com|youtu\.be)$/;
const VIMEO = /^((www|player)\.)?vimeo\.com$/;

const YOUTUBE_PATH = /^\/(?:embed|shorts|live|v|watch)\/([\w-]+)\/?$/;
const VIMEO_PATH =
  /^\/(?:videos?\/|channels\/[^/]+\/|ondemand\/[^/]+\/|(?:groups|album|showcase)\/[^/]+\/videos?\/|manage\/videos\/)?(\d+)(?:\/([\da-f]{6,}))?\/?$/;
/** A live event or a showcase, whose players are not on Vimeo's player host. */
const VIMEO_COLLECTION_PATH = /^\/((?:event|showcase)\/\d+)(?:\/embed)?(\/[\da-f]{6,})?\/?$/;

/** What a Share button adds to say who shared, and what the player takes in another form. */
const LEFT_OUT = /^(si|pp|feature|ab_channel|app|share|fl|fe|fbclid|gclid|utm_.*|v|t|time_continue)$/;

/** Watch later, liked videos, favourites and a personal mix. For anyone else, the player would show no video at all. */
const PRIVATE_LIST = /^(WL$|LL|LM$|FL|RDMM)/;

function parse(address: string, base?: string): URL | undefined {
  const text = address.trim();
  const [host = ''] = text.toLowerCase().split('/');
  try {
    // An address bar shows `youtu.be/…` with no scheme, and that is no path on the page's own site.
    const url = new URL(YOUTUBE.test(host) || VIMEO.test(host) ? `https://${text}` : text, base);
    return text && /^https?:$/.test(url.protocol) ? url : undefined;
  } catch {
    return undefined;
  }
}

/** The seconds in `90`, `90s` or `1h2m3s`, from the query or the fragment, or 0. */
function startOf({ searchParams, hash }: URL): number {
  const time = searchParams.get('t') ?? new URLSearchParams(hash.slice(1)).get('t') ?? '';
  const [, hours = 0, minutes = 0, seconds = 0] =
    /^(?:(\d{1,3})h)?(?:(\d{1,5})m)?(?:(\d{1,7})(?:\.\d+)?s?)?$/.exec(time) ?? [];
  return Number(hours) * 3600 + Number(minutes) * 60 + Number(seconds);
}

/** A player's address with the options of `page`, and with `defaults` for those that it does not give. */
function playerAt(address: string, page: URL, defaults: Record<string, string | number | undefined>): URL {
  const player = new URL(address);
  const options = player.searchParams;
  for (const [name, value] of page.searchParams) if (!LEFT_OUT.test(name)) options.set(name, value);
  // The visitor has pressed play already.
  for (const [name, value] of Object.entries({ ...defaults, autoplay: 1, playsinline: 1 })) {
    if (value && !options.has(name)) options.set(name, `${value}`);
  }
  return player;
}

function youTubePlayer(page: URL): URL | undefined {
  const { hostname, pathname, searchParams } = page;
  const path = hostname.endsWith('youtu.be') ? `/embed${pathname}` : pathname;
  const isWatched = /^\/(watch|playlist|embed)\/?$/.test(path);
  const id = isWatched
    ? (searchParams.get('v') ?? (searchParams.has('list') ? 'videoseries' : ''))
    : YOUTUBE_PATH.exec(path)?.[1];
  if (!id || !/^[\w-]+$/.test(id)) return undefined;
  if (id !== 'videoseries' && PRIVATE_LIST.test(searchParams.get('list') ?? ''))
    for (const name of ['list', 'index', 'start_radio']) searchParams.delete(name);
  // This host is YouTube's privacy-enhanced mode.
  return playerAt(`https://www.youtube-nocookie.com/embed/${id}`, page, { start: startOf(page) });
}

function vimeoPlayer(page: URL): URL | undefined {
  // An unlisted video plays only with its hash.
  const [, id, unlisted] = VIMEO_PATH.exec(page.pathname) ?? [];
  const [, collection, key = ''] = VIMEO_COLLECTION_PATH.exec(page.pathname) ?? [];
  if (!id && !collection) return undefined;
  const address = id ? `https://player.vimeo.com/video/${id}` : `https://vimeo.com/${collection}/embed${key}`;
  // `dnt` is Vimeo's "do not track".
  const player = playerAt(address, page, { h: unlisted, dnt: 1 });
  const start = startOf(page);
  if (start) player.hash = `t=${start}s`;
  return player;
}

/** People add a time with the wrong one of `?` and `&`, and a template may escape `&` twice. */
function tidied({ origin, pathname, search, hash }: URL): URL {
  return new URL(origin + (pathname + search).replace(/\?|&(amp;)*/g, '&').replace('&', '?') + hash);
}

function playerOf(page: URL): URL | undefined {
  if (YOUTUBE.test(page.hostname)) return youTubePlayer(tidied(page));
  return VIMEO.test(page.hostname) ? vimeoPlayer(tidied(page)) : undefined;
}

/**
 * What to frame for an address, which may be relative to `base`: the player of a YouTube or Vimeo video, or any other
 * page as it is. Gives `undefined` for all but `http` and `https`.
 */
export function embedAddress(address: string, base?: string): string | undefined {
  const page = parse(address, base);
  return page && (playerOf(page) ?? page).href;
}

/** Whether an address is that of a video on YouTube or Vimeo. A channel's or a profile's is not. */
export function isVideoSiteAddress(address: string, base?: string): boolean {
  const page = parse(address, base);
  return !!page && !!playerOf(page);
}
