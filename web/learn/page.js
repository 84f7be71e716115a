// @ts-check
// learn.html: the list of weeks, or one task. Nothing is compiled or run until the student types or clicks.

import { byId, element } from '../site/elements.js';
import { textOf } from '../site/files.js';
import { Editor } from './editor.js';
import { downloadZip, filesUnder, takeFolder } from './folder.js';
import { Live } from './live.js';
import { offerQuiz } from './quiz.js';
import { Teacher } from './teacher.js';
import { Work } from './work.js';
import { showGuide, showVerdict, taskLink, weekCard } from './views.js';

const pauseInTyping = 600; // ms

/** @type {import('./views.js').Task | undefined} the open one */
let task;
/** @type {Map<string, Uint8Array>} the files that the checks start programs with */
let inputs = new Map();
/** @type {ReturnType<typeof setTimeout> | undefined} */
let pause;
/** @type {{file?: string, line?: number} | undefined} the edit that the next check is for */
let due;
let isChecking = false;

const say = (/** @type {string} */ text) => (byId('notice').textContent = text);

/**
 * Visual Studio saves Croatian letters in Windows-1250.
 * @param {string} file
 */
function textIn(file) {
  const bytes = work.bytesOf(file) ?? inputs.get(file) ?? new Uint8Array();
  const isUnicode = !textOf(bytes).includes('\uFFFD') || new TextEncoder().encode(new TextDecoder().decode(bytes)).length <= bytes.length;
  return textOf(isUnicode ? bytes : new TextEncoder().encode(new TextDecoder('windows-1250').decode(bytes)));
}

const work = new Work({
  changed(file) {
    if (file === editor.file) editor.follow(textIn(file));
  },
  kept: (copy) => say(`Two tabs have changed one file at once. The earlier text is in ${copy}.`),
  stored: (isAll) => (byId('unsaved').hidden = isAll),
});
const teacher = new Teacher(JSON.parse(byId('page').textContent), work);
const live = new Live(teacher);
const editor = new Editor(byId('code'), {
  edit(file, text, line) {
    work.save(file, new TextEncoder().encode(text));
    byId('verdict').ariaBusy = 'true';
    clearTimeout(pause);
    pause = setTimeout(check, pauseInTyping, { file, line });
  },
  check: () => check(),
});

/**
 * A handler that shows its failure to the student.
 * @param {(event: any) => unknown} action
 */
const telling = (action) => async (/** @type {unknown} */ event = undefined) => {
  try {
    await action(event);
  } catch (/** @type {any} */ error) {
    say(error.message);
  }
};

// The files

/**
 * @param {string} file
 * @param {number} [line]
 */
function showFile(file, line) {
  const isReadOnly = /^(headers|kept)?\//.test(file);
  editor.show(file, textIn(file), isReadOnly, line);
  const names = [...new Set([...task?.files ?? [], file])];
  byId('files').replaceChildren(...names.map((name) => element('button',
    { title: name, ariaPressed: String(name === file), onclick: () => showFile(name) },
    name.slice(name.lastIndexOf('/') + 1), isReadOnly && name === file ? ' (read-only)' : '')));
  listOtherFiles();
}

function listOtherFiles() {
  const all = [...work.folder.keys()].filter((name) => /\.(cpp|glsl|h\w*|in[lc])$/.test(name)).sort();
  const groups = { 'Yours': `${task?.week.lab}/`, 'This week\'s headers': `headers/${task?.week.lab}/`, 'The library\'s headers': 'headers/common/', 'Kept copies': 'kept/' };
  byId('others').replaceChildren(element('option', { value: '' }, 'Other files'), ...Object.entries(groups).flatMap(([label, start]) => {
    const names = all.filter((name) => name.startsWith(start));
    return names.length === 0 ? [] : element('optgroup', { label }, ...names.map((value) => element('option', { value }, value.slice(start.length))));
  }));
}

function addFile() {
  const name = prompt('The new file\'s name, such as helpers.hpp. To remove a file, delete all its text.')?.trim();
  if (!name || !task) return;
  if (!/^[\w-]+\.(cpp|hpp|h)$/.test(name)) throw new Error('A file\'s name has letters, digits, - and _, and ends in .cpp, .hpp or .h.');
  showFile(task.files[0].replace(/[^/]*$/, name));
  editor.focus();
}

// The task

/** @param {import('./views.js').Task} shown */
function showTask(shown) {
  const old = task;
  const { name, week, hints } = (task = shown);
  if (old?.week.lab !== week.lab) {
    showGuide(week.lab, { run: (words) => run(words, false), export: telling(exportWeek) });
    offerQuiz(task.questions, week.lab);
  }
  if (old?.week.lab !== week.lab || old.isProgram !== task.isProgram || old.argument !== task.argument) {
    live.forget();
    byId('arguments').value = task.argument;
  }
  if (old?.name !== name) byId('solution').hidden = true;
  document.title = `${name} | IRG Labs`;
  byId('title').textContent = `Week ${week.number}: ${week.title}`;
  byId('steps').replaceChildren(...week.tasks.map((each) => taskLink(each, each.name === name)));
  byId('name').replaceChildren(name, element('small', {}, ` ${task.cited}`));
  byId('statement').textContent = task.statement;
  byId('hints').replaceChildren(...hints.map((hint) => element('li', {}, hint)));
  Object.assign(byId('hint'), { disabled: hints.length === task.hintCount, textContent: `Hint (${task.hintCount - hints.length} left)` });
}

/** Checks the open task, or the one that was edited. It starts again if the text changes meanwhile. */
async function check(edit = {}) {
  clearTimeout(pause);
  pause = undefined;
  due = edit;
  if (isChecking) return;
  isChecking = true;
  if (!live.takeShaders(shaders())) live.pause();
  byId('verdict').ariaBusy = 'true';
  while (due && task) {
    const [{ name }, where] = [task, due];
    due = undefined;
    const verdict = await teacher.ask({ command: 'check', task: name, ...where })
      .catch((error) => ({ result: 'unchecked', report: error.message, task, marks: [] }));
    if (due || pause || task?.name !== name) continue;
    if (verdict.task.name !== name) history.replaceState(null, '', `?task=${verdict.task.name}`);
    showTask(verdict.task);
    editor.mark(verdict.marks);
    showVerdict(verdict, (file) => work.bytesOf(file) !== undefined || inputs.has(file), showFile);
    if (live.isWanted && !live.takeShaders(shaders()) && !byId('run').hidden) live.build(programOf(verdict.task, isOwnRunning), true);
  }
  isChecking = false;
}

let isOwnRunning = false;

const shaders = () => [...work.folder].filter(([name]) => /^shaders\/[^/]*\.glsl$/.test(name));

/**
 * @param {import('./views.js').Task} chosen
 * @param {boolean} isOwn
 */
const programOf = ({ name, week: { lab } }, isOwn) =>
  ({ task: name, lab, isOwn: isOwn || lab.startsWith('lab02'), isConsole: /^lab0[15]/.test(lab), shaders: lab === 'shaders' && !isOwn ? shaders() : undefined });

/**
 * @param {string} words
 * @param {boolean} isOwn whether it is the student's own program, and not the lab's
 */
function run(words, isOwn) {
  byId('arguments').value = words;
  showTab('run');
  if (task) live.build(programOf(task, (isOwnRunning = isOwn)), false);
  byId('stage').scrollIntoView({ block: 'nearest' });
  byId('picture').focus({ preventScroll: true });
}

/** @param {string} shown */
function showTab(shown) {
  for (const tab of byId('tabs').children) {
    tab.ariaPressed = String(tab.value === shown);
    byId(tab.value).hidden = tab.value !== shown;
  }
  if (shown !== 'run' && live.isWanted) live.stop('Press Run to see the program on your code.');
}

async function exportWeek() {
  const lab = task?.week.lab ?? '';
  say('Checking and gathering the week\'s files...');
  const { written, message } = await teacher.ask({ command: 'export', task: lab });
  downloadZip(lab, written);
  say(message.replace('/tmp/folder', `${lab}.zip`));
}

/** @param {string} command hint or reset */
async function change(command) {
  const answer = await teacher.ask({ command, task: task?.name });
  if (answer.task.name !== task?.name) return;
  showTask(answer.task);
  if (command !== 'reset') return;
  say(answer.said);
  live.takeShaders(shaders());
  editor.mark([]);
  showFile(answer.task.files[0], answer.task.line);
  showVerdict(undefined);
}

// The page

/** Shows what the address says. */
async function arrive() {
  clearTimeout(pause);
  pause = due = undefined;
  const address = location.search;
  const name = new URLSearchParams(address).get('task');
  const answer = name && await teacher.ask({ command: 'open', task: name }).catch(() => void say(`There is no task '${name}'. These are the tasks.`));
  const list = answer ? undefined : await teacher.ask({ command: 'list' });
  if (address !== location.search) return;
  byId('task').hidden = !answer;
  byId('course').hidden = !list;
  if (list) {
    task = undefined;
    live.forget();
    document.title = 'Exercises | IRG Labs';
    byId('title').textContent = 'Write the labs yourself';
    byId('weeks').replaceChildren(...list.weeks.map(weekCard));
    Object.assign(byId('next'), { hidden: !list.next, href: `?task=${list.next}`, textContent: `Next task: ${list.next}` });
    return;
  }
  showTask(answer.task);
  showFile(answer.task.files[0], answer.task.line);
  showVerdict(undefined);
}

/** @param {Promise<[string, File][]>} given */
async function open(given) {
  const files = await given;
  if (files.length === 0) return;
  await started;
  say(await takeFolder(files, work, teacher));
  await arrive();
}

const started = (async () => {
  const [answer] = await Promise.all([teacher.ask({ command: 'start' }), work.load()]);
  ({ original: work.original, inputs } = answer);
})();

telling(async () => {
  await started;
  await arrive();
  byId('download').disabled = false;
  byId('offline').textContent = await teacher.fetchCompiler()
    ? 'This page now opens with no network too.' : '';
})();

byId('check').onclick = () => check();
byId('start').onclick = () => run(byId('arguments').value, Boolean(task?.isProgram));
byId('command').onsubmit = (/** @type {Event} */ event) => (event.preventDefault(), run(byId('arguments').value, Boolean(task?.isProgram)));
byId('stop').onclick = () => live.stop('The program is stopped.');
byId('hint').onclick = telling(() => change('hint'));
byId('reset').onclick = telling(() => change('reset'));
byId('reveal').onclick = () => Object.assign(byId('solution'), { hidden: !byId('solution').hidden, textContent: task?.solution.trimEnd() });
byId('export').onclick = telling(exportWeek);
byId('add').onclick = telling(addFile);
byId('others').onchange = (/** @type {any} */ { target }) => target.value && showFile(target.value);
byId('tabs').onclick = (/** @type {any} */ { target }) => target.value && showTab(target.value);
byId('download').onclick = () => downloadZip('irg', work.folder);
byId('open').onclick = () => byId('picker').click();
byId('picker').onchange = telling(async ({ target }) => {
  const files = [...target.files];
  target.value = '';
  await open(Promise.resolve(files.map((file) => [file.name, file])));
});
addEventListener('dragover', (event) => event.dataTransfer?.types.includes('Files') && event.preventDefault());
addEventListener('drop', telling(async (event) => {
  if (!event.dataTransfer.types.includes('Files')) return;
  event.preventDefault();
  event.stopPropagation(); // or the editor would take the file as text
  const entries = [...event.dataTransfer.items].map((item) => item.webkitGetAsEntry()).filter(Boolean);
  await open(Promise.all(entries.map(filesUnder)).then((lists) => lists.flat()));
}), true);
// A link to another task keeps the compiler that is running.
addEventListener('click', (event) => {
  const link = /** @type {Element} */ (event.target).closest('a');
  if (link?.pathname !== location.pathname || event.ctrlKey || event.metaKey || event.shiftKey) return;
  event.preventDefault();
  history.pushState(null, '', link.href);
  say('');
  telling(arrive)();
});
onpopstate = telling(arrive);
onpageshow = ({ persisted }) => persisted && work.load();
onbeforeunload = (event) => void (work.isStored || event.preventDefault());
