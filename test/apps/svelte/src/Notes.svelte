<!-- `Counter.svelte` is the manual's, which the test copies here. -->
<script lang="ts">
  import Counter from './Counter.svelte';
</script>

<Counter>
  <p>One</p>
  <p>Two</p>
</Counter>
