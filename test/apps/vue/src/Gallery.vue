<script setup lang="ts">
import type { ImageLoader, ImageSlider, SliderEventMap } from 'image-slider-element';
import 'image-slider-element/vue/lazy';
import { onMounted, ref, useTemplateRef } from 'vue';
import { fetchPhotos, type Photo } from './photos.js';

const { rendered } = defineProps<{ rendered?: Photo[] }>();

const photos = ref(rendered ?? []);
const index = ref(1);
const locked = ref(false);
const shown = ref(true);
const changes = ref<string[]>([]);
const loaded = ref(false);
const ready = ref(false);
const slider = useTemplateRef<ImageSlider>('slider');

const loader: ImageLoader = ({ src, width }) => `${src}?width=${width}`;

function onChange({ detail }: SliderEventMap['slider-change']) {
  index.value = detail.index;
  changes.value.push(`${detail.cause}:${detail.index}`);
}

onMounted(async () => {
  ready.value = true;
  if (!rendered) photos.value = await fetchPhotos();
});
</script>

<template>
  <main>
    <p>
      <button @click="photos = [...photos].reverse()">Reverse</button>
      <button @click="photos = photos.slice(0, 3)">Shorten</button>
      <button @click="index = 3">Fourth</button>
      <button @click="slider?.next()">Advance</button>
      <button @click="locked = !locked">Lock</button>
      <button @click="shown = !shown">Toggle</button>
      <output name="ready">{{ ready }}</output>
      <output name="index">{{ index }}</output>
      <output name="changes">{{ changes.join(' ') }}</output>
      <output name="loaded">{{ loaded }}</output>
    </p>
    <image-slider
      v-if="shown"
      id="gallery"
      ref="slider"
      aria-label="Photos"
      :columns="2"
      :step="1"
      :index="index"
      interval="5s"
      :autoplay="false"
      :wrap="locked"
      :no-swipe="locked"
      label-next="Onward"
      :loader.prop="loader"
      @slider-change="onChange"
      @slider-image-load="loaded = true"
    >
      <slider-slide
        v-for="{ name, src } in photos"
        :key="name"
        :src="src"
        :alt="`Photo ${name}`"
        :hidden="false"
      >
        <p slot="caption">{{ name }}</p>
      </slider-slide>
      <slider-progress shape="segments" />
    </image-slider>
    <slider-pagination id="position" for="gallery" type="fraction" />
    <slider-button id="jump" for="gallery" action="go-to" :value="locked ? 0 : 3">Jump</slider-button>
    <image-slider id="notes" aria-label="Notes" :index="1" :interval="locked ? 9000 : undefined">
      <p>One</p>
      <p>Two</p>
      <p>Three</p>
    </image-slider>
  </main>
</template>
