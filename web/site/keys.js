// The program's table of keys, as buttons.

import { byId, element } from './elements.js';

/**
 * It stays down and repeats as a key does, and long enough for a held key to have an effect. A finger may be
 * starting to scroll, so it presses only when it is lifted, or has rested for a while.
 */
function keyButton({ name, isHeld }, help, input) {
  const button = element('button', { className: 'key', ariaLabel: `${name}: ${help}`, title: help }, name);
  const shortest = 120;
  let pressedAt;
  let isResting = false;
  let timer;
  let releasing;
  const repeat = (delay) => {
    input.key(name, true);
    timer = setTimeout(repeat, delay, 60);
  };
  const press = (delay = 600) => {
    clearTimeout(releasing);
    if (releasing) input.key(name, false); // or a quick second press would count as the first one repeating
    releasing = undefined;
    isResting = false;
    pressedAt = Date.now();
    byId('pressed').textContent = `${name}: ${help}`;
    repeat(delay);
  };
  const release = () => {
    clearTimeout(timer);
    isResting = false;
    if (pressedAt === undefined) return;
    releasing = setTimeout(() => (input.key(name, false), (releasing = undefined)), pressedAt + shortest - Date.now());
    pressedAt = undefined;
  };
  button.onpointerdown = (event) => {
    if (event.button !== 0 || pressedAt !== undefined || isResting) return;
    if (event.pointerType === 'mouse') return press();
    isResting = true;
    // Esc clears, which nobody needs repeated and a slow scroll must not do.
    if (name !== 'esc') timer = setTimeout(press, isHeld ? 150 : 600, 60);
  };
  button.onpointerup = () => {
    clearTimeout(timer);
    if (isResting) press();
    release();
  };
  button.onpointerleave = button.onpointercancel = release;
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

function controlFor(control, help, input) {
  const { kind, name, button } = control;
  if (kind === 'key') return keyButton(control, help, input);
  if (button === 2) return rightButton(name, input);
  if (kind !== 'wheel') return element('em', {}, name);
  return ['up', 'down'].map((way) =>
    element('button', { className: 'key', onclick: () => input.wheel(way === 'up') }, `wheel ${way}`));
}

export function showKeys(rows, input) {
  byId('pressed').textContent = '';
  // A small screen shows only the buttons, until this one is pressed.
  byId('explain').onclick = ({ target }) => (target.ariaExpanded = String(document.body.classList.toggle('explained')));
  byId('keys').replaceChildren(...rows
    .filter(({ controls }) => !controls.some(({ quits }) => quits))
    .map(({ controls, help }) => element('div', {},
      element('dt', {}, ...controls.flatMap((control) => controlFor(control, help, input))), element('dd', {}, help))));
}
