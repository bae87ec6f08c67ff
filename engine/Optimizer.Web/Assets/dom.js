// Builds elements. Text is only ever added as text.
export const byId = id => document.getElementById(id);

export function element(tag, properties, ...children) {
  const made = Object.assign(document.createElement(tag), properties);
  made.append(...children.filter(Boolean));
  return made;
}

// The engine sets off names and values with backticks.
export const prose = text => text.replace(/`([^`]*)`/g, '“$1”').replace(/^\p{Ll}/u, letter => letter.toUpperCase());

export function notes(messages, className = '') {
  const items = messages.map(message => element('li', {}, prose(message)));
  return items.length ? element('ul', { className: `notes ${className}` }, ...items) : '';
}

export function table(caption, header, rows) {
  const line = (tag, cells) => element('tr', {}, ...cells.map(cell => element(tag, { className: 'text' }, cell)));
  const body = element('tbody', {}, ...rows.map(row => line('td', row)));
  const whole = element('table', {}, element('caption', { className: 'text' }, caption), element('thead', {}, line('th', header)), body);
  return element('div', { className: 'scrolls', tabIndex: 0 }, whole);
}

// The new report takes the old one's place only when it is drawn, so the page does not jump.
export function showReport(place, title, html) {
  const frame = element('iframe', { title, className: 'loading', srcdoc: html });
  frame.addEventListener('load', () => {
    const report = frame.contentDocument;
    for (const region of report.querySelectorAll('.scrolls')) region.tabIndex = 0;
    const fit = () => { frame.style.height = `${report.documentElement.offsetHeight + 2}px`; };
    new frame.contentWindow.ResizeObserver(fit).observe(report.documentElement);
    fit();
    frame.className = '';
    while (frame.previousSibling) frame.previousSibling.remove();
  });
  place.querySelector('.loading')?.remove();
  place.append(frame);
}
