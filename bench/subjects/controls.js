// Arrows, dots and progress bar for the subjects that ship none.
export const html = (
  options,
) => `<div class="controls"><button class="prev" aria-label="Previous slide">‹</button>
  ${options.dots ? '<div class="dots"></div>' : ''}<button class="next" aria-label="Next slide">›</button></div>`;

export const css = `
  .controls, .dots { display: flex; justify-content: center; gap: 8px }
  .controls button { width: 24px; height: 24px; padding: 0; border: 0; border-radius: 50%; background: #ccc }
  .controls [aria-current] { background: #333 }`;

// Wires the buttons up and returns a function that marks dot i as the current one.
export const js = `
  function controls(root, count, prev, next, go) {
    root.querySelector('.prev').onclick = () => prev();
    root.querySelector('.next').onclick = () => next();
    const box = root.querySelector('.dots');
    if (!box) return () => {};
    for (let i = 0; i < count; i++) {
      const dot = box.appendChild(document.createElement('button'));
      dot.ariaLabel = 'Go to slide ' + (i + 1);
      dot.onclick = () => go(i);
    }
    let current;
    const mark = (i) => {
      if (current) current.ariaCurrent = null;
      (current = box.children[i]).ariaCurrent = 'true';
    };
    mark(0);
    return mark;
  }`;

export const barHtml = (options) => (options.progress ? '<div class="bar"></div>' : '');
export const barCss = `
  .bar { height: 4px; background: #07f; transform-origin: 0 0; transform: scaleX(var(--progress, 0)) }
  @keyframes bar { to { transform: scaleX(1) } }`;
