<script setup>
import 'image-slider-element/vue/lazy';

const rows = ref(1);
</script>

<template>
  <main>
    <button @click="rows = 2">Two rows</button>
    <image-slider id="gallery" aria-label="Photos" columns="2" :rows="rows" wrap>
      <p v-for="name in [...'ABCDEFGH']" :key="name">
        <img src="/photo.jpg" alt="" width="150" height="100" />
        {{ name }}
      </p>
    </image-slider>
  </main>
</template>
