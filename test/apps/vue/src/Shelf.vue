<!-- `Carousel.vue` is the manual's, which the test copies here. -->
<script setup lang="ts">
import { ref } from 'vue';
import Carousel from './Carousel.vue';

const names = ref('ABCDEF');
</script>

<template>
  <main class="p-4">
    <Carousel label="New in" columns="1 md:2 lg:3">
      <p
        v-for="name in [...names]"
        :key="name"
        class="grid h-48 place-items-center rounded-xl border text-4xl"
      >
        {{ name }}
      </p>
    </Carousel>
    <button @click="names = 'ABCD'">Shorten</button>
  </main>
</template>
