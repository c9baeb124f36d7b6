<script lang="ts">
  import 'image-slider-element/lazy';
  import type { ImageLoader, ImageSlider, SliderEventMap } from 'image-slider-element/svelte';
  import { onMount } from 'svelte';
  import { fetchPhotos, type Photo } from './photos.js';

  const { rendered }: { rendered?: Photo[] } = $props();

  let photos = $derived(rendered ?? []);
  let index = $state(1);
  let locked = $state(false);
  let shown = $state(true);
  let loaded = $state(false);
  let ready = $state(false);
  let slider = $state<ImageSlider>();
  const changes = $state<string[]>([]);

  const loader: ImageLoader = ({ src, width }) => `${src}?width=${width}`;

  function onChange({ detail }: SliderEventMap['slider-change']) {
    index = detail.index;
    changes.push(`${detail.cause}:${detail.index}`);
  }

  onMount(async () => {
    ready = true;
    if (!rendered) photos = await fetchPhotos();
  });
</script>

<main>
  <p>
    <button onclick={() => (photos = [...photos].reverse())}>Reverse</button>
    <button onclick={() => (photos = photos.slice(0, 3))}>Shorten</button>
    <button onclick={() => (index = 3)}>Fourth</button>
    <button onclick={() => slider?.next()}>Advance</button>
    <button onclick={() => (locked = !locked)}>Lock</button>
    <button onclick={() => (shown = !shown)}>Toggle</button>
    <output name="ready">{ready}</output>
    <output name="index">{index}</output>
    <output name="changes">{changes.join(' ')}</output>
    <output name="loaded">{loaded}</output>
  </p>
  {#if shown}
    <image-slider
      id="gallery"
      bind:this={slider}
      aria-label="Photos"
      columns={2}
      step={1}
      {index}
      interval="5s"
      autoplay={false}
      wrap={locked}
      no-swipe={locked}
      label-next="Onward"
      {@attach (element) => { element.loader = loader }}
      onslider-change={onChange}
      onslider-image-load={() => (loaded = true)}
    >
      {#each photos as { name, src } (name)}
        <slider-slide {src} alt="Photo {name}">
          <p slot="caption">{name}</p>
        </slider-slide>
      {/each}
      <slider-progress shape="segments"></slider-progress>
    </image-slider>
  {/if}
  <slider-pagination id="position" for="gallery" type="fraction"></slider-pagination>
  <slider-button id="jump" for="gallery" action="go-to" value={locked ? 0 : 3}>Jump</slider-button>
  <image-slider id="notes" aria-label="Notes" index={1} interval={locked ? 9000 : undefined}>
    <p>One</p>
    <p>Two</p>
    <p>Three</p>
  </image-slider>
</main>
