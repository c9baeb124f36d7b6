// Compiled, never run. The build fails if a line under an expectation compiles.
import type * as elements from 'image-slider-element';
import {
  ImageSlider,
  SliderButton,
  SliderLightbox,
  SliderPagination,
  SliderProgress,
  SliderSlide,
} from 'image-slider-element/react';
import { createRef } from 'react';

export const accepted = [
  <ImageSlider columns={3} interval="5s" step="2" index="1" quality={80} />,
  <ImageSlider columns="1 md:2" interval={5000} step="page" effect="fade" autoHeight />,
  <ImageSlider columns={null} wrap={undefined} effect={null} loader={null} />,
  <ImageSlider className="hero" style={{ width: 300 }} onClick={(event) => event.currentTarget.next()} />,
  <ImageSlider ref={createRef<elements.ImageSlider>()} loader={({ src, width }) => src + width.toFixed()} />,
  <ImageSlider onSliderBeforeChange={(event) => event.detail.cause === 'swipe' && event.preventDefault()} />,
  <ImageSlider items={[{ id: 1 }]} itemKey={({ id }: { id: number }) => id} renderItem={() => new Image()} />,
  <ImageSlider effect="cube" onSliderState={({ detail }) => detail.canNext} />,
  <SliderSlide interval="2s" crop="thumb" onSliderImageError={({ detail }) => detail.src.trim()} />,
  <ImageSlider
    pagination="dots md:thumbnails"
    paginationSide="start"
    maxDots={5}
    tap="select"
    holdOn="press"
  />,
  <SliderSlide interval="media" embed="https://youtu.be/a" />,
  <SliderButton
    for="hero"
    action="go-to"
    value={2}
    className="round"
    ref={createRef<elements.SliderButton>()}
  />,
  <slider-button for="hero" action="previous" />,
  <SliderLightbox
    for="post"
    hash
    lightboxTools="zoom share"
    items={['a.jpg']}
    ref={createRef<elements.SliderLightbox>()}
    onSliderLightbox={({ detail }) => detail.open}
  />,
  <slider-lightbox selector="figure img" lightbox-tools="none" wheel />,
  <image-slider columns={3} interval="5s" auto-height wrap={null} className="hero" key="hero" />,
  <image-slider ref={createRef<elements.ImageSlider>()} onslider-layout={({ detail }) => detail.pageCount} />,
];

export const refused = [
  // @ts-expect-error -- no such prop
  <ImageSlider colums={3} />,
  // @ts-expect-error -- no such effect
  <ImageSlider effect="spin" />,
  // @ts-expect-error -- not a flag
  <ImageSlider columns />,
  // @ts-expect-error -- read-only
  <ImageSlider pageCount={3} />,
  // @ts-expect-error -- not an array
  <ImageSlider items="a.jpg" />,
  // @ts-expect-error -- React's own elements go through `slider-range`
  <ImageSlider renderItem={() => <p />} />,
  // @ts-expect-error -- a method
  <ImageSlider next={() => {}} />,
  // @ts-expect-error -- Lit's, not the slider's
  <ImageSlider hasUpdated />,
  // @ts-expect-error -- a loader gives an address
  <ImageSlider loader={() => 3} />,
  // @ts-expect-error -- the ref of another element
  <ImageSlider ref={createRef<elements.SliderSlide>()} />,
  // @ts-expect-error -- this detail has no cause
  <ImageSlider onSliderSettle={({ detail }) => detail.cause} />,
  // @ts-expect-error -- the index is a number
  <ImageSlider onSliderChange={({ detail }) => detail.index.trim()} />,
  // @ts-expect-error -- only a whole slider can be cards
  <SliderSlide effect="cards" />,
  // @ts-expect-error -- this event never reaches a slide
  <SliderSlide onSliderChange={() => {}} />,
  // @ts-expect-error -- no such shape
  <SliderProgress shape="star" />,
  // @ts-expect-error -- no such type
  <SliderPagination type="squares" />,
  // @ts-expect-error -- no such action
  <SliderButton action="back" />,
  // @ts-expect-error -- no such action
  <slider-button action="back" />,
  // @ts-expect-error -- only a slider magnifies in place
  <SliderLightbox magnify />,
  // @ts-expect-error -- no such pagination
  <ImageSlider pagination="squares" />,
  // @ts-expect-error -- no such attribute
  <image-slider colums={3} />,
  // @ts-expect-error -- no such effect
  <image-slider effect="spin" />,
  // @ts-expect-error -- a flag
  <image-slider no-swipe={3} />,
  // @ts-expect-error -- the index is a number
  <image-slider onslider-change={({ detail }) => detail.index.trim()} />,
  // @ts-expect-error -- no such mode
  <slider-progress mode="speed" />,
];
