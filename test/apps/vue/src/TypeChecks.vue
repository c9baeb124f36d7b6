<!-- Compiled, never run. The build fails if a tag under an expectation compiles. -->
<script setup lang="ts">
import 'image-slider-element/vue/lazy';
</script>

<template>
  <image-slider :columns="3" interval="5s" step="2" index="1" :quality="80" wrap auto-height />
  <image-slider
    :columns="null"
    :wrap="undefined"
    effect="fade"
    class="hero"
    @click="$event.clientX.toFixed()"
  />
  <image-slider @slider-before-change="$event.detail.cause === 'swipe' && $event.preventDefault()" />
  <slider-slide interval="2s" crop="thumb" @slider-image-error="$event.detail.src.trim()" />
  <image-slider pagination="dots md:thumbnails" pagination-side="start" :max-dots="5" tap="select" />
  <slider-button for="hero" action="go-to" :value="2" class="round" />
  <slider-lightbox
    for="post"
    hash
    lightbox-tools="zoom share"
    @slider-lightbox="$event.detail.index.toFixed()"
  />

  <!-- @vue-expect-error no such action -->
  <slider-button action="back" />
  <!-- @vue-expect-error only a slider magnifies in place -->
  <slider-lightbox magnify />
  <!-- @vue-expect-error no such attribute -->
  <image-slider :colums="3" />
  <!-- @vue-expect-error no such effect -->
  <image-slider effect="spin" />
  <!-- @vue-expect-error a flag -->
  <image-slider :no-swipe="3" />
  <!-- @vue-expect-error read-only -->
  <image-slider :page-count="3" />
  <!-- @vue-expect-error the index is a number -->
  <image-slider @slider-change="$event.detail.index.trim()" />
  <!-- @vue-expect-error this detail has no cause -->
  <image-slider @slider-settle="(event) => event.detail.cause" />
  <!-- @vue-expect-error only a whole slider can be cards -->
  <slider-slide effect="cards" />
  <!-- @vue-expect-error no such shape -->
  <slider-progress shape="star" />
  <!-- @vue-expect-error no such type -->
  <slider-pagination type="squares" />
</template>
