<script setup lang="ts">
import 'image-slider-element/vue/lazy';
import { onMounted, shallowRef, useTemplateRef } from 'vue';
import Card from './Card.vue';

const slider = useTemplateRef('slider');
const indexes = shallowRef<readonly number[]>([0, 1]);
// The slider may have asked before Vue was listening.
onMounted(() => slider.value?.range?.length && (indexes.value = slider.value.range));
</script>

<template>
  <image-slider
    id="catalogue"
    ref="slider"
    slide-count="1000000"
    columns="2"
    step="1"
    wrap
    @slider-range="indexes = $event.detail.indexes"
  >
    <Card v-for="index in indexes" :key="index" :index="index" />
  </image-slider>
</template>
