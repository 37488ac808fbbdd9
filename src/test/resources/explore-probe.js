// Explores a page of curves and a map as a reader would, in the frame above it, and reports what it saw, as JSON.
const seen = {};

async function explored(index) {
  const figure = frame.contentDocument.querySelectorAll('figure')[index];
  figure.scrollIntoView();
  while (!figure.querySelector('.panel')) {
    await painted();
  }
  return figure;
}

const readout = figure => [...figure.querySelector('.readout').children].map(row => [...row.children].map(cell => cell.textContent));
const press = (figure, ...keys) => keys.forEach(key => figure.querySelector('.panel > svg').dispatchEvent(new KeyboardEvent('keydown', {key})));

// At that iteration, of 30.
function point(figure, type, pointerType, iteration) {
  const root = figure.querySelector('.panel > svg');
  const box = root.querySelector(':scope > rect').getBoundingClientRect();
  root.dispatchEvent(new PointerEvent(type, {pointerType, pointerId: 1, clientX: box.left + box.width * iteration / 30, clientY: box.top + 20}));
}

async function probe() {
  await new Promise(done => { frame.onload = done; frame.src = 'index.html'; });
  const curves = await explored(0);
  press(curves, 'ArrowRight', 'ArrowRight', 'ArrowRight');
  seen.keyboard = readout(curves);
  point(curves, 'pointermove', 'mouse', 15);
  seen.mouse = readout(curves);
  point(curves, 'pointerdown', 'touch', 24);
  point(curves, 'pointerup', 'touch', 24);
  seen.touch = readout(curves);
  curves.querySelector('.panel').scrollIntoView({block: 'end'});
  press(curves, 'End');
  seen.inSight = curves.querySelector('.readout').getBoundingClientRect().bottom <= frame.contentWindow.innerHeight + 1;
  seen.fits = frame.contentDocument.documentElement.scrollWidth <= frame.clientWidth;
  seen.markup = curves.querySelectorAll('.explorer img, .explorer script').length;

  curves.querySelector('button[name=key]').click();
  point(curves, 'pointerdown', 'mouse', 10.5);
  point(curves, 'pointerup', 'mouse', 20.5);
  const saved = new Promise(done => frame.contentWindow.URL.createObjectURL = done);
  frame.contentWindow.HTMLAnchorElement.prototype.click = () => {};
  curves.querySelector('button[name=download]').click();
  seen.download = (await (await saved).text()).replaceAll('\n', '\r\n');

  const select = curves.querySelector('select');
  seen.axes = [...select.options].map(option => option.value);
  select.value = 'seconds';
  select.dispatchEvent(new Event('change'));
  seen.caution = curves.querySelector('.notice').textContent;

  const map = await explored(1);
  press(map, 'ArrowRight', 'ArrowRight', 'ArrowUp');
  seen.cell = readout(map);
}

probe().catch(error => seen.error = String(error)).then(() => report(JSON.stringify(seen)));
