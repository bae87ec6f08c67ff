// Draws every chart of the page in one style, and keeps each as wide as its place, on screen and on paper.
'use strict';
const reportData = JSON.parse(document.getElementById('report-data').textContent);
const pageStyle = getComputedStyle(document.body);
const colour = name => pageStyle.getPropertyValue(`--${name}`).trim();
const resizers = [];

function drawChart(place, traces, layout) {
  const axis = own => ({
    gridcolor: '#e9eef3', zerolinecolor: '#b8c2cc', automargin: true, fixedrange: true, exponentformat: 'power', separatethousands: true, minexponent: 5,
    ...own, title: { standoff: 8, ...own.title },
  });
  return Plotly.react(place, traces, {
    width: place.clientWidth,
    height: 320,
    margin: { l: 10, r: 16, t: 10, b: 10 },
    font: { family: pageStyle.fontFamily, size: 12, color: colour('ink') },
    hovermode: 'closest',
    legend: { orientation: 'h', x: 0, y: 1.02, yanchor: 'bottom', traceorder: 'normal' },
    ...layout,
    xaxis: axis(layout.xaxis),
    yaxis: axis(layout.yaxis),
  }, { displayModeBar: false });
}

// The page's own print style is not yet in force when the browser announces printing, so the widths are worked out.
function paperWidth(place) {
  const grid = place.closest('.grid');
  return !grid ? 680 : grid.classList.contains('wide-left') ? 440 : 332;
}

function followWidth(place, resize) {
  resizers.push(onPaper => resize(onPaper ? paperWidth(place) : place.clientWidth));
}

for (const place of document.querySelectorAll('[data-chart]')) {
  const { traces, layout } = reportData.charts[place.dataset.chart];
  drawChart(place, traces, layout);
  followWidth(place, width => Plotly.relayout(place, { width }));
}

const resizeAll = onPaper => resizers.forEach(resize => resize(onPaper));
let knownWidth = document.body.clientWidth;
new ResizeObserver(() => {
  const isShown = document.body.clientWidth > 0;
  if (isShown && knownWidth !== document.body.clientWidth && !matchMedia('print').matches) {
    knownWidth = document.body.clientWidth;
    resizeAll(false);
  }
}).observe(document.body);
addEventListener('beforeprint', () => resizeAll(true));
addEventListener('afterprint', () => resizeAll(false));
