import 'image-slider-element/data';
import type * as elements from 'image-slider-element';
import { ImageSlider } from 'image-slider-element/react';
import { useEffect, useRef, useState } from 'react';
import { flushSync } from 'react-dom';

function Card({ index }: { index: number }) {
  const [likes, setLikes] = useState(0);
  return (
    <p data-index={index} onClick={() => setLikes(likes + 1)}>
      {index}:{likes}
    </p>
  );
}

export function Catalogue() {
  const slider = useRef<elements.ImageSlider>(null);
  const [indexes, setIndexes] = useState<readonly number[]>([0, 1]);
  // The slider may have asked before React was listening.
  useEffect(() => setIndexes((first) => (slider.current?.range?.length ? slider.current.range : first)), []);
  return (
    <ImageSlider
      id="catalogue"
      ref={slider}
      slideCount={1_000_000}
      columns={2}
      step={1}
      wrap
      onSliderRange={({ detail }) => flushSync(() => setIndexes(detail.indexes))}
    >
      {indexes.map((index) => (
        <Card key={index} index={index} />
      ))}
    </ImageSlider>
  );
}
