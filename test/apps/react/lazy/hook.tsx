import { ImageSlider, useSlider } from 'image-slider-element/react/lazy';
import { useEffect, useState } from 'react';

export function Hook() {
  const [names, setNames] = useState('ABCD');
  const [ref, slider] = useSlider();
  const { goToPage } = slider;
  useEffect(() => goToPage(1), [goToPage]);
  useEffect(() => void (document.body.dataset.renders += '.'));
  return (
    <main>
      <button onClick={() => setNames('XY')}>Replace</button>
      <button onClick={() => setNames(names ? '' : 'ABC')}>Toggle</button>
      <button onClick={slider.playing ? slider.pause : slider.play}>Play</button>
      <output name="state">{`${slider.index}/${slider.slideCount} ${slider.playing}`}</output>
      {names && (
        // A new function at each render, as where refs are merged.
        <ImageSlider
          key={names}
          ref={(element) => ref(element)}
          id="gallery"
          aria-label="Letters"
          interval="60s"
        >
          {[...names].map((name) => (
            <p key={name} className="h-48">
              {name}
            </p>
          ))}
        </ImageSlider>
      )}
    </main>
  );
}
