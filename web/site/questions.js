// The manual's questions and our answers, as text.

import { byId, element } from './elements.js';

export function paragraphsOf(answer) {
  const made = [];
  for (const { kind, text } of answer) {
    if (kind === 'item') {
      if (made.at(-1)?.tagName !== 'UL') made.push(element('ul'));
      made.at(-1).append(element('li', {}, text));
    } else {
      made.push(element(kind === 'formula' ? 'pre' : 'p', {}, text));
    }
  }
  return made;
}

function entryFor({ number, topic, source, text, answer, caption }, demonstrate) {
  const button = element('button', { onclick: () => demonstrate(number) }, `Show demonstration ${number}`);
  return element('details', { id: `question-${number}` },
    element('summary', {}, element('strong', {}, `${number}. ${topic}`), element('span', {}, text)),
    element('p', { className: 'faint' }, source),
    ...(caption === undefined ? [] : [button]),
    ...paragraphsOf(answer));
}

/** `opened` is a question's number, or undefined. "1" stands for 1a, 1b and so on too. */
export function showQuestions(questions, opened, demonstrate) {
  const list = byId('questions');
  list.parentElement.hidden = questions.length === 0;
  if (list.childElementCount === 0) list.append(...questions.map((each) => entryFor(each, demonstrate)));
  const wanted = opened?.toLowerCase();
  const shown = questions.find(({ number }) => number === wanted || number.replace(/[a-z]$/, '') === wanted);
  byId('caption').hidden = !shown;
  if (shown) {
    byId(`question-${shown.number}`).open = true;
    byId('caption').replaceChildren(element('strong', {}, `${shown.number}. ${shown.topic}. `), shown.caption ?? '');
  }
}
