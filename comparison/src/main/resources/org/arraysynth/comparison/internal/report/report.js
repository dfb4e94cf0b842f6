// The page's behaviour: sorting, drawing charts when their part is opened, and the steering slider.

function sortBy(header) {
  const body = header.closest('table').tBodies[0];
  const sign = header.getAttribute('aria-sort') === 'ascending' ? -1 : 1;
  const numeric = header.classList.contains('number');
  const cellOf = (row) => row.cells[header.cellIndex];
  const rows = [...body.rows].sort((first, second) => {
    if (!numeric) {
      return sign * cellOf(first).textContent.localeCompare(cellOf(second).textContent, 'en', {numeric: true});
    }
    const [a, b] = [cellOf(first).dataset.value, cellOf(second).dataset.value];
    // An absent value comes last in either direction.
    return a === '' || b === '' ? (a === '') - (b === '') : sign * (a - b);
  });
  body.append(...rows);
  [...header.parentElement.cells].forEach((cell) => cell.removeAttribute('aria-sort'));
  header.setAttribute('aria-sort', sign > 0 ? 'ascending' : 'descending');
}

function steeredPattern(series, steerDeg, floorDb) {
  const {x, amplitudes, phases_deg: phases} = series.design;
  const radians = Math.PI / 180;
  const points = Array.from({length: series.angles}, (unused, i) => {
    const angle = -90 + 180 * i / (series.angles - 1);
    const wave = 2 * Math.PI * (Math.sin(angle * radians) - Math.sin(steerDeg * radians));
    let [re, im] = [0, 0];
    x.forEach((position, n) => {
      const phase = wave * position + (phases ? phases[n] * radians : 0);
      re += amplitudes[n] * Math.cos(phase);
      im += amplitudes[n] * Math.sin(phase);
    });
    return [angle, re * re + im * im];
  });
  const peak = Math.max(...points.map((point) => point[1]));
  return points.map(([angle, power]) => [+angle.toFixed(3), +Math.max(floorDb, 10 * Math.log10(power / peak)).toFixed(3)]);
}

function draw(figure) {
  const spec = JSON.parse(figure.querySelector('script').textContent);
  const box = figure.querySelector('.chart');
  const slider = figure.querySelector('input');
  const chart = echarts.init(box, null, {renderer: 'svg', height: chartHeight(spec, box.clientWidth)});
  const update = () => {
    if (slider) {
      figure.querySelector('output').textContent = slider.value + '°';
      spec.series.forEach((series) => { series.points = steeredPattern(series, +slider.value, spec.y.min); });
    }
    const lines = spec.series.some((series) => series.kind === 'line');
    // Rich text, unlike the default HTML tooltip, cannot be made to hold markup.
    chart.setOption({...chartOption(spec, box.clientWidth), tooltip: {renderMode: 'richText', confine: true, trigger: lines ? 'axis' : 'item'}});
  };
  update();
  slider?.addEventListener('input', update);
  addEventListener('resize', () => {
    if (box.clientWidth > 0) {
      chart.resize({height: chartHeight(spec, box.clientWidth)});
      update();
    }
  });
}

document.querySelectorAll('th').forEach((header) => header.addEventListener('click', () => sortBy(header)));
document.querySelectorAll('details').forEach((part) => {
  const drawAll = () => part.querySelectorAll('figure').forEach(draw);
  if (part.open) {
    drawAll();
  } else {
    part.addEventListener('toggle', drawAll, {once: true});
  }
});
