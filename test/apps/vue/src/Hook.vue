<script setup lang="ts">
import { useSlider } from 'image-slider-element/vue/lazy';
import { onMounted, onUpdated, ref } from 'vue';

const names = ref('ABCD');
const [element, slider] = useSlider();
onMounted(() => slider.goToPage(1));
onUpdated(() => (document.body.dataset.renders += '.'));
</script>

<template>
  <main>
    <button @click="names = 'XY'">Replace</button>
    <button @click="names = names ? '' : 'ABC'">Toggle</button>
    <button @click="slider.playing ? slider.pause() : slider.play()">Play</button>
    <output name="state">{{ slider.index }}/{{ slider.slideCount }} {{ slider.playing }}</output>
    <image-slider v-if="names" id="gallery" :key="names" ref="element" aria-label="Letters" interval="60s">
      <p v-for="name in [...names]" :key="name" class="h-48">{{ name }}</p>
    </image-slider>
  </main>
</template>
