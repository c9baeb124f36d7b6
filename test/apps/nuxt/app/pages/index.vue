<script setup>
import 'image-slider-element/vue/lazy';
</script>

<template>
  <main>
    <image-slider id="gallery" aria-label="Photos" columns="2" rows="2" lightbox hash>
      <slider-slide v-for="name in [...'ABCDEFGH']" :key="name">
        <img src="/photo.jpg" alt="" width="600" height="400" />
        <p slot="caption">{{ name }}</p>
      </slider-slide>
      <NuxtLink slot="lightbox-actions" to="/about">Buy</NuxtLink>
    </image-slider>
    <a id="view" href="#view=gallery/1">Enlarge</a>
    <NuxtLink to="/about">About</NuxtLink>
  </main>
</template>
