// Draws groups of fields bound to the draft, and puts each problem beside its field.
import { element, prose } from './dom.js';
import { get, set, isSection } from './draft.js';

const idOf = key => `field-${key}`;
export const unitOfTime = () => (/^(second|minute|hour|day|week|month|year|cycle)$/.test(get('time_unit')) ? `${get('time_unit')}s` : get('time_unit'));

// A comma with no space after it may be a decimal mark, so it separates nothing.
const toList = text => text.split(/;|,\s/).map(item => item.trim()).filter(Boolean);

function control(field) {
  const value = get(field.key) ?? undefined;
  if (field.ticked) {
    const box = element('input', { type: 'checkbox', checked: value === field.ticked });
    return [box, () => (box.checked ? field.ticked : undefined)];
  }
  if (field.options) {
    const isListed = value === undefined || field.options.some(([option]) => option === value);
    const options = isListed ? field.options : [...field.options, [value, value]];
    const list = element('select', {}, ...options.map(([option, label]) => element('option', { value: option }, label)));
    list.value = value ?? '';
    return [list, () => list.value || undefined];
  }
  const input = element('input', { type: 'text', value: [value ?? []].flat().join('; '), autocomplete: 'off' });
  const typed = () => (field.isList || Array.isArray(value) ? toList(input.value) : input.value.trim());
  return [input, () => (typed().length ? typed() : undefined)];
}

function drawField(field, onChange) {
  const [input, read] = control(field);
  const id = idOf(field.key);
  Object.assign(input, { id, ariaRequired: String(Boolean(field.isNeeded)) });
  Object.assign(input.dataset, { key: field.key, label: field.label });
  input.setAttribute('aria-describedby', `${id}-error ${id}-help`);
  input.addEventListener('input', () => {
    field.first?.();
    set(field.key, read());
    field.then?.();
    onChange(field);
  });
  return element('div', { className: 'field' },
    element('label', { htmlFor: id }, field.label + (field.isNeeded ? ' *' : '')),
    element('div', { className: 'entry' }, input, field.unit && element('span', {}, field.unit)),
    element('p', { id: `${id}-error`, className: 'error' }),
    element('p', { id: `${id}-help` }, field.help));
}

// An opened scenario may give a value in parts, such as a cost that grows. Each part gets a field.
function inParts(field) {
  const value = get(field.key);
  if (Array.isArray(value) && value.some(isSection)) return [];
  if (!isSection(value)) return [field];
  return Object.keys(value).flatMap(part => inParts({ key: `${field.key}.${part}`, label: `${field.label}: ${part.replaceAll('_', ' ')}` }));
}

export function drawForm(place, groups, onChange) {
  const focused = document.activeElement.id;
  const opened = [...place.querySelectorAll('details[open] summary')].map(summary => summary.textContent);
  place.replaceChildren(...groups.filter(Boolean).map(({ title, isFolded, fields }) => {
    const drawn = element('div', { className: 'fields' }, ...fields.filter(Boolean).flatMap(inParts).map(field => drawField(field, onChange)));
    return isFolded
      ? element('details', { open: opened.includes(title) }, element('summary', {}, title), drawn)
      : element('fieldset', {}, element('legend', {}, title), drawn);
  }));
  if (focused) document.getElementById(focused)?.focus();
}

const inputs = () => [...document.querySelectorAll('[data-key]')];

function fieldFor(key) {
  const keys = [key, key.replace(/^failure\b/, 'choices.model')];
  const find = matches => inputs().find(input => keys.some(each => matches(input.dataset.key, each)));
  const isWithin = (inner, outer) => inner.startsWith(`${outer}.`) || inner.startsWith(`${outer}[`);
  return find((own, named) => own === named) ?? find(isWithin) ?? find((own, named) => isWithin(named, own));
}

function withLabels(message) {
  return message.replace(/`([a-z_]+\.[\w.]+)`/g, (whole, key) => `\`${document.getElementById(idOf(key))?.dataset.label ?? key}\``);
}

const hintOn = text => (/[$€£]|\d[, ]\d/.test(text) && !text.includes(';') ? '. Write digits alone, with a point for decimals: 1500.5' : '');

function markField(input, message) {
  input.ariaInvalid = 'true';
  input.closest('details')?.setAttribute('open', '');
  document.getElementById(`${input.id}-error`).append(`${prose(message)} `);
}

// Returns the problems that belong to no field.
export function markProblems(problems) {
  for (const input of inputs()) {
    input.ariaInvalid = null;
    document.getElementById(`${input.id}-error`).textContent = '';
  }
  const unplaced = [];
  for (const problem of problems) {
    const message = problem.replace(/^scenario\.json(:\d+)?: /, '');
    const [, key, cause] = message.match(/^`?([\w.[\]]+)`?(?: is missing)?: (.*)/s) ?? [];
    const input = key && fieldFor(key);
    if (input) markField(input, withLabels(cause) + hintOn(input.value));
    else unplaced.push(withLabels(message.replace(/^data\/(.*?):(\d+): /, 'Row $2: ').replace(/^data\/(.*?): /, '`$1`: ')));
  }
  return unplaced;
}
