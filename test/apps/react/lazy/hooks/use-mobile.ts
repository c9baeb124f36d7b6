import { useSyncExternalStore } from 'react';

function onResize(listener: () => void) {
  addEventListener('resize', listener);
  return () => removeEventListener('resize', listener);
}

export const useIsMobile = () =>
  useSyncExternalStore(
    onResize,
    () => innerWidth < 768,
    () => false,
  );
