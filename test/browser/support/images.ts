import { frames, until } from './page.js';

/** A fresh folder of images on the test server, which records what is asked of it. */
export function imageFolder() {
  const name = crypto.randomUUID();
  const requests = async (): Promise<string[]> => (await fetch(`/requests/${name}`)).json();
  return {
    path: `/images/${name}`,
    requests,
    /** Lets the images with "slow" in their names arrive. */
    release: () => fetch(`/release/${name}`),
    /** The requests, sorted, once there are this many and a few frames have shown that no more follow. */
    async settled(count) {
      await until(async () => (await requests()).length >= count, `${count} requests`);
      await frames(8);
      return (await requests()).sort((a, b) => parseInt(a) - parseInt(b));
    },
  };
}
