import type { ReactiveController, ReactiveControllerHost } from 'lit';
import type { SliderEventMap } from '../model/events.js';

export type Host = HTMLElement & ReactiveControllerHost;

type EventMap = HTMLElementEventMap &
  WindowEventMap &
  DocumentEventMap &
  FontFaceSetEventMap &
  SliderEventMap & { command: Event };

/** One for all the controllers of an element that is connected. */
const connections = new WeakMap<Host, AbortController>();

/** An ongoing concern of an element. It starts on every connect, and `signal` ends what it started. */
export abstract class Controller<Needs = object> implements ReactiveController {
  constructor(protected readonly host: Host & Needs) {
    host.addController(this);
  }

  protected start?(signal: AbortSignal): void;
  protected stop?(): void;

  hostConnected(): void {
    if (!this.signal) connections.set(this.host, new AbortController());
    this.start?.(this.signal!);
  }

  hostDisconnected(): void {
    connections.get(this.host)?.abort();
    connections.delete(this.host);
    this.stop?.();
  }

  /** Missing while the host is not connected. */
  protected get signal(): AbortSignal | undefined {
    return connections.get(this.host)?.signal;
  }

  /** Listens until the host disconnects, or until the signal in `options` aborts. */
  protected listen<Type extends keyof EventMap>(
    target: EventTarget,
    types: Type | Type[],
    listener: (event: EventMap[Type]) => void,
    options?: AddEventListenerOptions,
  ): void {
    for (const type of [types].flat()) {
      target.addEventListener(type, listener as EventListener, { signal: this.signal, ...options });
    }
  }
}
