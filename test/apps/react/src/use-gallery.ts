import type { ImageLoader, ImageSlider, SliderEventMap } from 'image-slider-element';
import { useEffect, useRef, useState } from 'react';
import { fetchPhotos, type Photo } from './photos.js';

export interface GalleryProps {
  /** What the server rendered. Without them, the gallery fetches its own. */
  photos?: Photo[];
}

export const loader: ImageLoader = ({ src, width }) => `${src}?width=${width}`;

export function useGallery(props: GalleryProps) {
  const [photos, setPhotos] = useState(props.photos ?? []);
  const [index, setIndex] = useState(1);
  const [locked, setLocked] = useState(false);
  const [shown, setShown] = useState(true);
  const [changes, setChanges] = useState<string[]>([]);
  const [loaded, setLoaded] = useState(false);
  const [ready, setReady] = useState(false);
  const slider = useRef<ImageSlider>(null);

  useEffect(() => {
    setReady(true);
    if (props.photos) return;
    let wanted = true;
    fetchPhotos().then((fetched) => wanted && setPhotos(fetched));
    return () => void (wanted = false);
  }, [props.photos]);

  return {
    photos,
    index,
    locked,
    shown,
    slider,
    outputs: { ready, index, changes: changes.join(' '), loaded },
    actions: {
      Reverse: () => setPhotos([...photos].reverse()),
      Shorten: () => setPhotos(photos.slice(0, 3)),
      Fourth: () => setIndex(3),
      Advance: () => slider.current?.next(),
      Lock: () => setLocked(!locked),
      Toggle: () => setShown(!shown),
    },
    onChange({ detail }: SliderEventMap['slider-change']) {
      setIndex(detail.index);
      setChanges((before) => [...before, `${detail.cause}:${detail.index}`]);
    },
    onImageLoad: () => setLoaded(true),
  };
}
