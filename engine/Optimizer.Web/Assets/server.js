// Asks the server, one question at a time: a newer one cancels the older.
import { byId } from './dom.js';

const MOST_MEGABYTES = 20;
let current = null;

export function showStatus(text, state = 'done') {
  byId('status').hidden = !text;
  byId('status-text').textContent = text;
  byId('stop').hidden = state !== 'working';
  byId('again').hidden = state !== 'stopped';
  const bar = document.querySelector('#status progress');
  bar.hidden = state !== 'working';
  bar.removeAttribute('value');
}

export function cancel() {
  current?.abort();
  current = null;
}

async function lastLine(response) {
  const reader = response.body.pipeThrough(new TextDecoderStream()).getReader();
  let pending = '';
  let last = null;
  for (let part = await reader.read(); !part.done; part = await reader.read()) {
    const lines = (pending + part.value).split('\n');
    pending = lines.pop();
    if (lines.length) last = JSON.parse(lines.at(-1));
    if (last?.stage) {
      byId('status-text').textContent = `${last.stage}…`;
      document.querySelector('#status progress').value = last.fraction;
    }
  }
  return last;
}

// Gives { answer } or { problems }, or nothing at all if it was cancelled.
async function post(address, body, doing, read) {
  cancel();
  const own = current = new AbortController();
  showStatus(`${doing}…`, 'working');
  try {
    const response = await fetch(address, { method: 'POST', body, signal: own.signal });
    const reply = response.ok ? await read(response) : { problems: [await response.text()] };
    if (own.signal.aborted) return {};
    showStatus('');
    return reply;
  } catch {
    if (!own.signal.aborted) showStatus('The program does not answer. Has its window been closed?', 'stopped');
    return {};
  }
}

export const ask = (address, request, doing) => post(address, JSON.stringify(request), doing, lastLine);

export const download = (kind, request) =>
  post(`save/${kind}`, JSON.stringify(request), 'Saving', async response => ({ answer: await response.blob() }));

export function upload(address, file) {
  if (file.size > MOST_MEGABYTES * 2 ** 20) return { problems: [`\`${file.name}\` is larger than ${MOST_MEGABYTES} MB, the most that this page takes.`] };
  return post(`${address}?name=${encodeURIComponent(file.name)}`, file, 'Reading the file', lastLine);
}
