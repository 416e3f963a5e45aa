// Joins the form, the URL and the results.
/* global addEventListener, document, getSelection, history, location */
import { evaluate } from './evaluate.js';
import { LOCALE_SETS, MODES } from './modes.js';
import { MENUS, readState, writeState } from './state.js';
import { element, highlighted, partList, resultRow, showProblems } from './view.js';

const byId = (id) => document.getElementById(id);
const main = document.querySelector('main');
const textFields = [...main.querySelectorAll('textarea')];
/** Browsers refuse to change the URL as often as one can type. */
const URL_DELAY = 250;

let state = readState(location.hash);
let rows = [];
let urlTimer;

/** The source field holds the text of whichever mode is chosen. */
const keyOf = (field) => (field.name === 'source' ? state.mode : field.name);
const selectedRow = () => rows.find((row) => row.text === state.selected) ?? rows[0];

function presetButtons(presets) {
  return Object.entries(presets).map(([label, changes]) =>
    element('button', { type: 'button', onclick: () => change(changes) }, label),
  );
}

function showMode() {
  const mode = MODES[state.mode];
  main.dataset.mode = state.mode;
  main.querySelector(`[name=mode][value=${state.mode}]`).checked = true;
  byId('source-label').textContent = mode.label;
  byId('source-hint').textContent = mode.hint;
  byId('examples').replaceChildren(...presetButtons(mode.examples));
  for (const box of main.querySelectorAll('[data-field]')) box.hidden = !mode.fields.includes(box.dataset.field);
}

function showSelected() {
  const row = selectedRow();
  byId('detail-locale').textContent = row?.text ?? '';
  byId('parts').replaceChildren(...partList(row ?? {}));
  byId('code').replaceChildren(...highlighted(row?.code ?? ''));
  byId('copy').disabled = !row?.code || byId('output').classList.contains('stale');
  byId('copied').textContent = '';
}

async function show() {
  const shown = state;
  if (main.dataset.mode !== state.mode) showMode();
  for (const field of [...textFields, ...Object.keys(MENUS).map(byId)]) {
    if (field.value !== state[keyOf(field)]) field.value = state[keyOf(field)];
  }
  main.ariaBusy = 'true';
  const outcome = await evaluate(shown);
  if (shown !== state) return;

  for (const field of textFields) {
    const own = outcome.problems.filter((problem) => problem.field === field.name);
    showProblems(field, own);
  }
  // The last results stay, dimmed, so that the page does not jump while a text is half typed.
  byId('output').classList.toggle('stale', !outcome.rows);
  if (outcome.rows) {
    rows = outcome.rows;
    byId('output').classList.toggle('no-patterns', !MODES[state.mode].patternHeading);
    byId('pattern-heading').textContent = MODES[state.mode].patternHeading ?? '';
    byId('rows').replaceChildren(...rows.map((row) => resultRow(row, row === selectedRow())));
  }
  byId('output').hidden = !rows.length;
  showSelected();
  main.ariaBusy = 'false';
}

function saveSoon() {
  clearTimeout(urlTimer);
  urlTimer = setTimeout(() => history.replaceState(null, '', writeState(state)), URL_DELAY);
}

function change(changes) {
  state = { ...state, ...changes };
  saveSoon();
  show();
}

/** Leaves the rows as they are, since one of them has the focus. */
function select(text) {
  state.selected = text;
  saveSoon();
  showSelected();
}

async function copy() {
  try {
    await navigator.clipboard.writeText(selectedRow().code);
    byId('copied').textContent = 'Copied';
  } catch {
    getSelection().selectAllChildren(byId('code'));
    byId('copied').textContent = 'Selected: now copy it';
  }
}

main.addEventListener('input', ({ target }) =>
  target.name === 'selected' ? select(target.value) : change({ [keyOf(target)]: target.value }),
);
main.addEventListener('keydown', (event) => {
  const takesLines = ['message', 'values'].includes(keyOf(event.target));
  if (event.key === 'Enter' && textFields.includes(event.target) && !takesLines) event.preventDefault();
});
byId('rows').addEventListener('click', ({ target }) => target.closest('td')?.parentNode.querySelector('input').click());
byId('now').addEventListener('click', () => change({ date: new Date().toISOString().replace(/\.\d+/, '') }));
byId('copy').addEventListener('click', copy);
addEventListener('hashchange', () => {
  state = readState(location.hash);
  show();
});

for (const [id, choices] of Object.entries(MENUS)) {
  byId(id).append(...choices.map(([value, label]) => element('option', { value }, label)));
}
byId('locale-sets').append(...presetButtons(LOCALE_SETS));
show();
