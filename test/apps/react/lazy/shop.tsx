// `carousel.tsx` and `quick-view.tsx` are the manual's, which the test copies here.
import * as Menu from '@radix-ui/react-dropdown-menu';
import { ImageSlider } from 'image-slider-element/react/lazy';
import { useState } from 'react';
import { Carousel } from './carousel.js';
import { Drawer, DrawerContent, DrawerTitle, DrawerTrigger } from './components/ui/drawer.js';
import { QuickView } from './quick-view.js';

const cardsOf = (names: string) =>
  [...names].map((name) => (
    <p key={name} className="grid h-48 place-items-center rounded-xl border text-4xl">
      {name}
    </p>
  ));

export function Shelf() {
  const [names, setNames] = useState('ABCDEF');
  return (
    <main className="p-4">
      <Carousel aria-label="New in" columns="1 md:2 lg:3">
        {cardsOf(names)}
      </Carousel>
      <button onClick={() => setNames('ABCD')}>Shorten</button>
    </main>
  );
}

export const Product = () => (
  <QuickView name="Espresso cup" photos={[...'ABCD'].map((alt) => ({ src: `/${alt}.jpg`, alt }))} />
);

export const SideDrawer = () => (
  <Drawer direction="right">
    <DrawerTrigger>Quick view</DrawerTrigger>
    <DrawerContent className="top-0 max-w-sm p-6" aria-describedby={undefined}>
      <DrawerTitle>Basket</DrawerTitle>
      <ImageSlider aria-label="More" index={2}>
        {cardsOf('ABC')}
      </ImageSlider>
    </DrawerContent>
  </Drawer>
);

export function Card() {
  const [clicks, setClicks] = useState<string[]>([]);
  const note = (name: string) => setClicks((before) => [...before, name]);
  return (
    <main>
      <article onClick={() => note('card')}>
        <ImageSlider id="gallery" aria-label="Photos" onClick={(click) => note(click.currentTarget.id)}>
          {cardsOf('ABC')}
        </ImageSlider>
      </article>
      <output name="clicks">{clicks.join(' ')}</output>
      <ImageSlider id="offers" aria-label="Offers" autoplay interval="60s">
        <div className="h-24 text-center">
          <Menu.Root>
            <Menu.Trigger>Share</Menu.Trigger>
            <Menu.Portal>
              <Menu.Content>
                <Menu.Item>Copy link</Menu.Item>
              </Menu.Content>
            </Menu.Portal>
          </Menu.Root>
        </div>
        <div>Free delivery</div>
      </ImageSlider>
    </main>
  );
}
