// @ts-check
// The week's oral questions, one at a time. A question that the student missed comes again at the end.

import { byId, element } from '../site/elements.js';
import { paragraphsOf } from '../site/questions.js';

/**
 * @param {{number: string, topic: string, text: string, answer: object[], caption?: string}[]} questions
 * @param {string} lab
 */
export function offerQuiz(questions, lab) {
  const button = (/** @type {string} */ text, /** @type {() => void} */ onclick) => element('button', { onclick }, text);
  const row = (/** @type {Node[]} */ ...parts) => element('p', { className: 'row' }, ...parts);
  const show = (/** @type {Node[]} */ ...parts) => {
    const hadKeyboard = byId('quiz').contains(document.activeElement);
    byId('quiz').replaceChildren(...parts);
    if (hadKeyboard) byId('quiz').querySelector('button')?.focus({ preventScroll: true });
  };
  const shuffled = () => questions.map((question) => ({ question, key: Math.random() })).sort((a, b) => a.key - b.key).map(({ question }) => question);
  const offer = (/** @type {string} */ text) =>
    show(element('p', {}, text), row(button('Start', () => ask(questions)), button('Start in a random order', () => ask(shuffled()))));

  /** @param {typeof questions} queue */
  function ask([question, ...rest]) {
    const stop = () => offer(`You know ${questions.length - rest.length - (question ? 1 : 0)} of ${questions.length} answers.`);
    if (!question) return stop();
    const { number, topic, text, answer, caption } = question;
    const heading = () => [element('h2', {}, `${number}. ${topic}`), element('blockquote', {}, text)];
    const demonstration = element('a', { href: `${lab}.html?question=${number}`, target: '_blank' }, 'See the demonstration');
    const reveal = () => show(...heading(), ...paragraphsOf(answer), ...(caption === undefined ? [] : [row(demonstration)]),
      row(button('I knew it', () => ask(rest)), button('Ask again later', () => ask([...rest, question])), button('Stop', stop)));
    show(...heading(), element('p', { className: 'faint' }, 'Answer aloud first.'), row(button('Show our answer', reveal), button('Stop', stop)));
  }

  if (questions.length === 0) show(element('p', {}, 'The manual asks no questions in this week.'));
  else offer(`A grader may ask ${questions.length} questions about this week.`);
}
