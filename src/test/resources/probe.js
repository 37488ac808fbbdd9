// Uses the pages of a replication as a reader would, in the frame above it, and reports what fails.
const failed = [];
const check = (what, holds) => holds || failed.push(what);
const loading = act => new Promise(done => { frame.onload = done; act(); }).then(painted);
const follow = link => new Promise(done => { frame.contentWindow.onhashchange = done; link.click(); }).then(painted);
const page = () => frame.contentDocument;
const all = selector => [...page().querySelectorAll(selector)];
const shown = () => all('tr[data-counted]').filter(row => row.offsetHeight > 0);
const set = (name, value) => {
  const control = page().getElementById('filter').elements[name];
  control.value = value;
  control.dispatchEvent(new Event('input', {bubbles: true}));
};
const fits = () => page().documentElement.scrollWidth <= frame.clientWidth;

async function probe() {
  await loading(() => frame.src = 'index.html');
  check('the front page fits', fits());
  await loading(() => all('a[href="bai2026.html"]')[0].click());
  check('a paper fits', fits());

  const images = all('figure:not(.explored) img');
  await Promise.all(images.map(image => Object.assign(image, {loading: 'eager'}).decode()));
  check('there is a figure of several panels', all('figure img').some(image => image.getAttribute('width') > 700));
  check('figures keep the size of their text', images.every(image => image.naturalWidth > 0 && image.width >= 0.8 * image.naturalWidth));

  all('details').forEach(fold => fold.open = true);
  const wide = all('.scroll').filter(box => box.scrollWidth > box.clientWidth + 20 && box.querySelector('td.label'));
  check('a phone has wide tables', frame.clientWidth > 900 || wide.length > 0);
  for (const box of frame.clientWidth > 900 ? [] : wide) {
    box.scrollLeft = box.scrollWidth;
    const [edge, label] = [box, box.querySelector('td.label')].map(part => part.getBoundingClientRect());
    check('row labels stay in sight', label.left >= edge.left - 1 && label.right < edge.right - 100);
  }

  const rows = shown().length;
  set('text', 'not compared');
  check('text is found without its hyphen', shown().length > 0 && shown().length < rows);
  const count = () => parseInt(page().querySelector('#filter output').value);
  check('the count is that of the rows in sight', count() === shown().length);
  set('text', 'Table 2');
  const ofTable = () => all('section').find(one => one.querySelector('#bai2026-table-2')).querySelectorAll('tr[data-counted]');
  check('a table is found by its name', ofTable().length > 0 && [...ofTable()].every(row => !row.hidden) && shown().length < rows);
  set('text', 'iterations table');
  check('words are found in any order', shown().length > 0);
  set('text', '');
  set('kind', 'inconclusive');
  const kept = shown().length;
  check('the filter keeps its kind', kept > 0 && kept < rows && shown().every(row => row.textContent.includes('? inconclusive')));

  await loading(() => all('a[href="index.html"]')[0].click());
  await loading(() => frame.contentWindow.history.back());
  check('the filter survives Back', shown().length === kept && page().getElementById('filter').elements.kind.value === 'inconclusive');

  const link = all('td a[href^="#v-"]').find(one => page().getElementById(one.hash.slice(1)).hidden);
  await follow(link);
  const row = page().getElementById(link.hash.slice(1)).getBoundingClientRect();
  const bar = page().getElementById('filter').getBoundingClientRect();
  check('a link shows its hidden row below the bar', row.height > 0 && row.top >= bar.bottom && row.top < 800);

  const scrolled = frame.contentWindow.scrollY;
  page().getElementById('filter').elements.text.focus();
  check('using the bar does not move the page', frame.contentWindow.scrollY === scrolled);

  set('text', 'no such words');
  await follow(all('a[href="#bai2026-table-2"]')[0]);
  check('a link shows the rows below its heading', [...ofTable()].every(row => !row.hidden));
}

probe().catch(error => failed.push(error)).then(() => report('failed: ' + ([...new Set(failed)].join('; ') || 'nothing')));
