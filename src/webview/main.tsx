import { render } from 'preact';
import { App } from './App';
import { listen, send } from './host';
import { Panel, Store } from './state';
import './styles/base.css';
import './styles/controls.css';
import './styles/tabs.css';
import './styles/inspect.css';

let store: Store | undefined;

function draw(): void {
  const root = document.getElementById('url-lens');
  if (!store || !root) return;
  // A new value each time, so that every user of the store is redrawn.
  render(
    <Panel.Provider value={{ store }}>
      <App />
    </Panel.Provider>,
    root,
  );
}

listen((message) => {
  if (message.type === 'show') document.getElementById('content')?.scrollTo(0, 0);
  if (message.type !== 'start') return store?.receive(message);
  store = new Store(message, draw);
  draw();
});
send({ type: 'ready' });
