/** Resolves once the page's own scripts have had their turn, those that listen for `load` included. */
export const afterLoad = (): Promise<void> =>
  new Promise((resolve) => {
    const wait = (): unknown => setTimeout(resolve);
    if (document.readyState === 'complete') wait();
    else addEventListener('load', wait);
  });
