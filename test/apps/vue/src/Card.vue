<script setup lang="ts">
import { ref } from 'vue';

defineProps<{ index: number }>();
const likes = ref(0);
</script>

<template>
  <p @click="likes++">{{ index }}:{{ likes }}</p>
</template>
