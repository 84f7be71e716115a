// @ts-check
// CodeMirror on the student's files. Each file keeps its own cursor and history of edits.

import { indentWithTab } from '@codemirror/commands';
import { cpp } from '@codemirror/lang-cpp';
import { indentUnit, syntaxHighlighting } from '@codemirror/language';
import { lintGutter, setDiagnostics } from '@codemirror/lint';
import { EditorState, Prec, Transaction } from '@codemirror/state';
import { EditorView, keymap } from '@codemirror/view';
import { classHighlighter } from '@lezer/highlight';
import { basicSetup } from 'codemirror';

/** @typedef {{file: string, line: number, severity: 'error' | 'warning', message: string}} Mark */

export class Editor {
  file = '';
  #view;
  /** @type {Map<string, EditorState>} */
  #states = new Map();
  /** @type {Mark[]} */
  #marks = [];
  #hear;

  /**
   * @param {HTMLElement} parent
   * @param {{edit: (file: string, text: string, line: number) => void, check: () => void}} hear
   */
  constructor(parent, hear) {
    this.#view = new EditorView({ parent });
    this.#hear = hear;
  }

  /**
   * @param {string} file
   * @param {string} text
   * @param {boolean} isReadOnly
   * @param {number} [line]
   */
  show(file, text, isReadOnly, line) {
    const view = this.#view;
    this.#states.set(this.file, view.state);
    this.file = file;
    view.setState(this.#states.get(file) ?? this.#stateFor(file, text, isReadOnly));
    this.follow(text);
    this.mark(this.#marks);
    const anchor = line ? this.#lineAt(line).from : view.state.selection.main.head;
    view.dispatch({ selection: { anchor }, effects: EditorView.scrollIntoView(anchor, { y: 'center' }) });
  }

  /**
   * Takes the text that the file has been given elsewhere. Only what differs is replaced, so the cursor stays.
   * @param {string} text
   */
  follow(text) {
    const old = this.#view.state.doc.toString();
    let [from, tail] = [0, 0];
    while (from < old.length && old[from] === text[from]) from++;
    while (from + tail < Math.min(old.length, text.length) && old.at(-1 - tail) === text.at(-1 - tail)) tail++;
    const changes = { from, to: old.length - tail, insert: text.slice(from, text.length - tail) };
    if (old !== text) this.#view.dispatch({ changes, annotations: Transaction.remote.of(true) });
  }

  /** @param {Mark[]} marks */
  mark(marks) {
    this.#marks = marks;
    this.#view.dispatch(setDiagnostics(this.#view.state, marks.filter(({ file }) => file === this.file).map((mark) => {
      const { from, to, text } = this.#lineAt(mark.line);
      return { ...mark, from: from + text.length - text.trimStart().length, to };
    })));
  }

  focus() {
    this.#view.focus();
  }

  /** @param {number} line */
  #lineAt(line) {
    return this.#view.state.doc.line(Math.min(Math.max(line, 1), this.#view.state.doc.lines));
  }

  /**
   * @param {string} file
   * @param {string} doc
   * @param {boolean} isReadOnly
   */
  #stateFor(file, doc, isReadOnly) {
    const check = () => (this.#hear.check(), true);
    return EditorState.create({ doc, extensions: [
      basicSetup, cpp(), lintGutter(), indentUnit.of('    '), syntaxHighlighting(classHighlighter),
      Prec.high(keymap.of([indentWithTab, { key: 'Mod-s', run: check }, { key: 'Mod-Enter', run: check }])),
      EditorState.readOnly.of(isReadOnly),
      EditorView.contentAttributes.of({ 'aria-label': file }),
      EditorView.updateListener.of(({ docChanged, transactions, state }) => {
        if (!docChanged || transactions.some((each) => each.annotation(Transaction.remote))) return;
        this.#marks = this.#marks.filter((mark) => mark.file !== file); // their lines are out of date
        this.#hear.edit(file, state.doc.toString(), state.doc.lineAt(state.selection.main.head).number);
      }),
    ] });
  }
}
