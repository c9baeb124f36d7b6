import { ImageSlider } from 'image-slider-element/react/lazy';
import { useState } from 'react';

export default function Plain() {
  const [rows, setRows] = useState(1);
  return (
    <main>
      <button onClick={() => setRows(2)}>Two rows</button>
      <ImageSlider id="gallery" aria-label="Photos" columns={2} rows={rows} wrap>
        {[...'ABCDEFGH'].map((name) => (
          <p key={name}>
            <img src="/photo.jpg" alt="" width="150" height="100" />
            {name}
          </p>
        ))}
      </ImageSlider>
    </main>
  );
}
