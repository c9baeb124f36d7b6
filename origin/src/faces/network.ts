import type { Size } from '../plan/geometry.js';
import type { Program } from '../thread.js';
import type { Box } from './box.js';

export interface NetworkFiles {
  /** face-api's build for browsers. */
  script: string;
  /** The folder of TensorFlow.js's WebAssembly files. */
  binaries: string;
  /** The folder of face-api's models. */
  models: string;
}

/** Upright, as RGB. */
export interface Preview extends Size {
  pixels: Uint8Array;
}

/** The part of face-api that is used. */
interface FaceApi {
  env: { setEnv(environment: object): void; createNodejsEnv(): object };
  nets: {
    ssdMobilenetv1: {
      loadFromWeightMap(weights: object): void;
      locateFaces(input: object, options: { minConfidence: number }): Promise<{ relativeBox: Box }[]>;
    };
  };
  tf: {
    env(): { set(flag: string, value: boolean): void };
    setWasmPaths(folder: string, withFetch: boolean): void;
    setBackend(name: string): Promise<boolean>;
    tensor3d(values: Uint8Array, shape: number[], type: string): { dispose(): void };
    io: {
      weightsLoaderFactory(
        read: (paths: string[]) => Promise<ArrayBuffer[]>,
      ): (manifest: unknown, folder: string) => Promise<object>;
    };
  };
}

/**
 * face-api's SSD MobileNet detector. Its builds for Node need all of TensorFlow.js, which is over 300 MB to install.
 * Its build for browsers holds what it needs, so that one runs here as it would in a web worker, with a `fetch` that
 * reads files.
 */
export const faceNetwork: Program<NetworkFiles, Preview, Box[]> = async (
  load,
  { script, binaries, models },
) => {
  const { readFileSync } = load('node:fs') as typeof import('node:fs');
  const { compileFunction } = load('node:vm') as typeof import('node:vm');
  const read = (path: string): ArrayBuffer => new Uint8Array(readFileSync(path)).buffer;
  const scope = {
    process: undefined,
    self: globalThis,
    WorkerGlobalScope: class {},
    fetch: async (path: string) => new Response(read(path)),
  };
  const start = compileFunction(`${readFileSync(script, 'utf8')}\nreturn faceapi;`, Object.keys(scope));
  const { env, nets, tf } = start(...Object.values(scope)) as FaceApi;
  env.setEnv(env.createNodejsEnv());
  tf.env().set('WASM_HAS_MULTITHREAD_SUPPORT', false);
  tf.setWasmPaths(`${binaries}/`, true);
  if (!(await tf.setBackend('wasm'))) throw new Error('its WebAssembly did not start');
  const manifest: unknown = JSON.parse(
    readFileSync(`${models}/ssd_mobilenetv1_model-weights_manifest.json`, 'utf8'),
  );
  const loadWeights = tf.io.weightsLoaderFactory(async (paths) => paths.map(read));
  nets.ssdMobilenetv1.loadFromWeightMap(await loadWeights(manifest, models));

  return async ({ pixels, width, height }) => {
    const input = tf.tensor3d(pixels, [height, width, 3], 'int32');
    const found = await nets.ssdMobilenetv1.locateFaces(input, { minConfidence: 0.5 });
    input.dispose();
    return found.map(({ relativeBox: { left, top, width, height } }) => ({ left, top, width, height }));
  };
};
