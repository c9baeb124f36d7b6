// A figure is named by [metric, row, column]. A target has `figure`, and `atMost`, `below` or `atLeast`.
// With `against` these bound the ratio to the lowest of those figures. With no bound, it is for comparison.
/** "The same", with room for the noise of timing. */
const SAME_TIME = 1.2;
/** "Flat", with room for compiled code. */
const SAME_MEMORY = 1.1;

const alone = (target, metric, column, bound) => ({ target, figure: [metric, 'ours', column], ...bound });

const beside = (target, metric, column, peers, bound) => ({
  ...alone(target, metric, column, bound),
  against: peers.map((peer) => [metric, peer, column]),
});

const between = (target, metric, column, [variant, base], bound) => ({
  target,
  figure: [metric, `ours ${variant}`, column],
  against: [[metric, `ours ${base}`, column]],
  ...bound,
});

const afterTrip = (what, trip, base) => ({
  ...alone(`memory: ${what}, ${trip} to ${base}`, 'memory', `${what}, ${trip}`, { atMost: SAME_MEMORY }),
  against: [['memory', 'ours', `${what}, ${base}`]],
});

export const TARGETS = [
  alone('size: script, in brotli bytes', 'size', 'script brotli B', { atMost: 35_000 }),
  alone('size-autoplay: script, in brotli bytes', 'size-autoplay', 'script brotli B', { atMost: 38_500 }),
  {
    target: 'size: the full script and the stylesheet',
    figure: ['size', 'ours-full', 'brotli B'],
    atMost: 57_000,
  },
  beside('visit: the first picture, to Keen', 'visit', 'picture ms', ['keen'], { atMost: 1 }),
  beside('visit: usable, to Swiper', 'visit', 'usable ms', ['swiper'], { atMost: 1.9 }),
  beside('start: to Swiper', 'start', 'settled ms', ['swiper'], { atMost: 1.15 }),
  between('late: a late script to an early one', 'late', 'main ms', ['late', 'early'], { atMost: 1.2 }),
  {
    target: 'late: a late full script to an early one',
    figure: ['late', 'ours-full late', 'main ms'],
    against: [['late', 'ours-full early', 'main ms']],
  },
  beside('start-1k: to Embla and Keen', 'start-1k', 'settled ms', ['embla', 'keen'], { atMost: 0.9 }),
  beside('start-1k: to Swiper Virtual', 'start-1k', 'ready ms', ['swiper-virtual']),
  beside('start-10k: to Embla and Keen', 'start-10k', 'ready ms', ['embla', 'keen'], { atMost: 0.75 }),
  beside('start-10k: to Swiper Virtual', 'start-10k', 'ready ms', ['swiper-virtual']),
  beside('heap at 10,000 slides: to Embla', 'start-10k', 'heap KB', ['embla'], { atMost: 1 }),
  beside('start-50x: to Keen', 'start-50x', 'settled ms', ['keen'], { atMost: 1.3 }),
  alone('blocking', 'blocking', 'blocking ms', { atMost: 15 }),
  beside('blocking-50x: the longest task, to Keen', 'blocking-50x', 'longest task ms', ['keen'], {
    atMost: 1.1,
  }),
  between('wrapped: 10,000 to 1,000', 'wrapped', 'settled ms', ['10k', '1k'], { atMost: 12 }),
  between('grid: with a lightbox to plain images', 'grid', 'settled ms', ['lightbox', 'plain'], {
    atMost: 3,
  }),
  alone('lazy-size: script, in brotli bytes', 'lazy-size', 'script brotli B', { atMost: 3000 }),
  beside('move: to Swiper', 'move', 'ms/move', ['swiper'], { atMost: 1.1 }),
  beside('move-1k: to Swiper', 'move-1k', 'ms/move', ['swiper'], { atMost: 0.6 }),
  beside('move-1k: to Swiper Virtual', 'move-1k', 'ms/move', ['swiper-virtual']),
  alone('blocked: distinct frames', 'blocked', 'frames while blocked', { atLeast: 2 }),
  alone('idle: layouts', 'idle', 'layouts', { atMost: 0 }),
  // Even an empty callback on each of 240 frames costs more than this.
  alone('idle: script ms', 'idle', 'script ms', { atMost: 0.5 }),
  { ...beside('idle: to Embla', 'idle', 'main ms', ['embla'], { atMost: 1 }), requires: 'bar moves' },
  alone('drag: layouts per pointer move', 'drag', 'layouts/pointer move', { atMost: 0 }),
  beside('drag: to Swiper', 'drag', 'ms/pointer move', ['swiper'], { atMost: 1 }),
  beside('ticker: to Embla and Splide', 'ticker', 'main ms', ['embla-scroll', 'splide-scroll'], {
    atMost: 0.25,
  }),
  beside('fling: to Embla', 'fling', 'main ms', ['embla-scroll'], { atMost: 1 }),
  ...[
    ['data-start', 'ready ms', 0.8],
    ['data-move', 'ms/move', 1],
  ].map(([metric, column, atMost]) => ({
    target: `${metric}: to Swiper Virtual`,
    figure: [metric, 'ours-data', column],
    against: [[metric, 'swiper-virtual', column]],
    atMost,
  })),
  {
    target: 'data-scale: 1,000,000 items to 100',
    figure: ['data-scale', 'ours-data 1M', 'ready ms'],
    against: [['data-scale', 'ours-data 100', 'ready ms']],
    atMost: SAME_TIME,
  },
  ...['heap KB', 'nodes'].map((what) => ({
    target: `data-memory: ${what}, after 10,000 more moves`,
    figure: ['data-memory', 'ours-data', `${what}, 11,000 moves`],
    against: [['data-memory', 'ours-data', `${what}, 1,000 moves`]],
    atMost: SAME_MEMORY,
  })),
  beside('lightbox-size: to Swiper with PhotoSwipe', 'lightbox-size', 'brotli B', ['swiper-photoswipe']),
  {
    target: 'article-size: to PhotoSwipe',
    figure: ['article-size', 'ours-article', 'brotli B'],
    against: [['article-size', 'photoswipe', 'brotli B']],
  },
  ...['200', '2k'].map((count) => ({
    target: `opening: among ${count} pictures, to PhotoSwipe`,
    figure: ['opening', `ours-article ${count}`, 'open ms'],
    against: [['opening', `photoswipe ${count}`, 'open ms']],
  })),
  alone('zoom: layouts', 'zoom', 'layouts', { atMost: 0 }),
  alone('cls', 'cls', 'CLS', { atMost: 0 }),
  between('scale: a move, 10,000 to 100', 'scale', 'ms/move', ['10k', '100'], { atMost: SAME_TIME }),
  between('scale: a drag, 10,000 to 100', 'scale', 'ms/pointer move', ['10k', '100'], { atMost: SAME_TIME }),
  between('scale: shadow DOM, 10,000 to 100', 'scale', 'shadow elements', ['10k', '100'], { atMost: 1 }),
  {
    target: 'scale: slides with boxes, of 10,000',
    figure: ['scale', 'ours 10k', 'slides with boxes'],
    atMost: 50,
  },
  // Linear gives 1, and quadratic 10.
  between('append: each slide, 10,000 to 1,000', 'append', 'ms/slide', ['10k', '1k'], { atMost: 1.5 }),
  ...['heap KB', 'nodes'].flatMap((what) => [
    afterTrip(what, 'trip 1', 'start'),
    afterTrip(what, 'trip 2', 'trip 1'),
  ]),
  ...['3x', '2x'].flatMap((density) =>
    ['first load B', 'all five B'].map((column) =>
      between(`phone-bytes: ${column} at ${density}, image-base to plain`, 'phone-bytes', column, [
        `${density} image-base`,
        `${density} plain`,
      ]),
    ),
  ),
];
