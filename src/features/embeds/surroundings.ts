import { liveSliders } from '../../core/registry.js';
import { isDisplayed } from '../../dom/platform.js';
import type { Scope } from '../../dom/scope.js';
import { SizeWatcher } from '../../dom/watchers.js';

/**
 * Until `scope` ends, holds the sliders around a slide's own, and calls `onGone` when one of them takes the slide away,
 * or the page hides it, as by closing a dialog. The page cannot reach the slide's frame to silence it.
 */
export function watchSurroundings(slide: HTMLElement, scope: Scope, onGone: () => void): void {
  const watcher = new SizeWatcher(slide, () => {
    if (!isDisplayed(slide)) onGone();
  });
  watcher.watch([slide]);
  scope.onEnd(() => watcher.stop());

  for (const [host, { navigation }] of liveSliders) {
    if (!host.contains(slide) || host === slide.closest('image-slider')) continue;
    scope.onEnd(host.hold());
    scope.listen(host, ['slider-change', 'slider-layout'], () => {
      if (!navigation.view.live.includes(navigation.indexContaining(slide))) onGone();
    });
  }
}
