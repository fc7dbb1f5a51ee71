import type { ToHost, ToPage } from '../panel/protocol';

// `setState` is left out on purpose: the editor writes that state to disk.
declare function acquireVsCodeApi(): { postMessage(message: ToHost): void };

const api = acquireVsCodeApi();

export function send(message: ToHost): void {
  api.postMessage(message);
}

export function listen(receive: (message: ToPage) => void): void {
  window.addEventListener('message', ({ data, origin }: MessageEvent<ToPage>) => {
    if (origin === window.origin) receive(data);
  });
}
