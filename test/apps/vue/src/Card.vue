<script setup lang="ts">
import { ref } from 'vue';

defineProps<{ index: number }>();
const likes = ref(0);
</script>

<template>
  <p :data-index="index" @click="likes++">{{ index }}:{{ likes }}</p>
</template>
