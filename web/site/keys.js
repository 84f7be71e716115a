// The program's table of keys, as buttons.

import { byId, element } from './elements.js';

/** It stays down and repeats as a key does, and long enough for a held key to have an effect. */
function keyButton(name, help, input) {
  const button = element('button', { className: 'key', ariaLabel: `${name}: ${help}` }, name);
  const shortest = 120;
  let pressedAt;
  let repeating;
  let releasing;
  const repeat = (delay) => {
    input.key(name, true);
    repeating = setTimeout(repeat, delay, 60);
  };
  const press = () => {
    clearTimeout(releasing);
    pressedAt = Date.now();
    repeat(600);
  };
  const release = () => {
    if (pressedAt === undefined) return;
    clearTimeout(repeating);
    releasing = setTimeout(() => input.key(name, false), pressedAt + shortest - Date.now());
    pressedAt = undefined;
  };
  button.onpointerdown = (event) => event.button === 0 && pressedAt === undefined && press();
  button.onpointerup = button.onpointerleave = button.onpointercancel = release;
  button.onclick = (event) => event.detail === 0 && (press(), release()); // by the keyboard
  button.oncontextmenu = (event) => event.preventDefault();
  return button;
}

/** For those who have no right button: while it is on, their own stands for it. */
function rightButton(gesture, input) {
  const button = element('button', { className: 'key', ariaPressed: 'false' }, gesture);
  button.onclick = () => {
    input.touchButton = input.touchButton === 0 ? 2 : 0;
    for (const each of byId('keys').querySelectorAll('[aria-pressed]')) {
      each.ariaPressed = String(input.touchButton === 2);
    }
  };
  return button;
}

function controlFor({ kind, name, button }, help, input) {
  if (kind === 'key') return keyButton(name, help, input);
  if (button === 2) return rightButton(name, input);
  if (kind !== 'wheel') return element('em', {}, name);
  return ['up', 'down'].map((way) =>
    element('button', { className: 'key', onclick: () => input.wheel(way === 'up') }, `wheel ${way}`));
}

export function showKeys(rows, input) {
  input.touchButton = 0;
  byId('keys').replaceChildren(...rows
    .filter(({ controls }) => !controls.some(({ quits }) => quits))
    .map(({ controls, help }) => element('div', {},
      element('dt', {}, ...controls.flatMap((control) => controlFor(control, help, input))), element('dd', {}, help))));
}
