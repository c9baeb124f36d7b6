import { ImageSlider } from 'image-slider-element/react';

export default function Full() {
  return (
    <ImageSlider id="gallery" aria-label="Notes">
      <p>One</p>
      <p>Two</p>
    </ImageSlider>
  );
}
