import { ImageSlider, SliderSlide } from 'image-slider-element/react/lazy';
import Link from 'next/link';

export default function Home() {
  return (
    <main>
      <ImageSlider id="gallery" aria-label="Photos" columns={2} rows={2} lightbox hash>
        {[...'ABCDEFGH'].map((name) => (
          <SliderSlide key={name}>
            <img src="/photo.jpg" alt="" width="600" height="400" />
            <p slot="caption">{name}</p>
          </SliderSlide>
        ))}
        <Link slot="lightbox-actions" href="/about">
          Buy
        </Link>
      </ImageSlider>
      <Link id="view" href="#view=gallery/1">
        Enlarge
      </Link>
      <Link href="/about">About</Link>
    </main>
  );
}
