'use strict';

function connectSlider(figure, slider) {
  const names = JSON.parse(slider.dataset.names);
  const shapes = Array.from(figure.querySelectorAll('[data-frames]'),
      shape => [shape, ...shape.dataset.frames.split(' ').map(Number)]);
  slider.addEventListener('input', () => {
    const frame = Number(slider.value);
    slider.nextElementSibling.textContent = frame < 0 ? 'All' : names[frame];
    for (const [shape, first, last, overview] of shapes) {
      const shown = frame < 0 ? overview : first <= frame && frame <= last;
      shape.setAttribute('display', shown ? 'inline' : 'none');
    }
  });
}

// Zooms about a point given as shares of the panel's width and height. A factor of 0 fits.
function zoom(panel, factor, across, down) {
  const view = panel.viewBox.baseVal;
  const width = panel.width.baseVal.value;
  const shrink = Math.min(1, Math.max(1e-3, view.width / width / factor));
  const x = view.x + across * (view.width - shrink * width);
  const y = view.y + down * (view.height - shrink * panel.height.baseVal.value);
  view.width = shrink * width;
  view.height = shrink * panel.height.baseVal.value;
  panel.style.setProperty('--shrink', shrink);
  panel.classList.toggle('zoomed', shrink < 1);
  moveTo(panel, x, y);
}

function moveTo(panel, x, y) {
  const view = panel.viewBox.baseVal;
  view.x = Math.max(0, Math.min(x, panel.width.baseVal.value - view.width));
  view.y = Math.max(0, Math.min(y, panel.height.baseVal.value - view.height));
}

// The panel under the pointer, with the pointer's place in it. Its frame follows each panel.
function hit(panels, event) {
  for (const panel of panels) {
    const box = panel.nextElementSibling.getBoundingClientRect();
    const across = (event.clientX - box.left) / box.width;
    const down = (event.clientY - box.top) / box.height;
    if (across >= 0 && across <= 1 && down >= 0 && down <= 1) {
      return {panel, box, across, down};
    }
  }
  return null;
}

function connectZoom(figure) {
  const picture = figure.querySelector('svg');
  const panels = Array.from(figure.querySelectorAll('.panel'));
  let dragged = null;
  for (const button of figure.querySelectorAll('[data-zoom]')) {
    const factor = Number(button.dataset.zoom);
    button.addEventListener('click', () => panels.slice(0, factor ? 1 : panels.length)
        .forEach(panel => zoom(panel, factor, 0.5, 0.5)));
  }
  picture.addEventListener('wheel', event => {
    const at = event.ctrlKey && hit(panels, event);
    if (at) {
      event.preventDefault();
      zoom(at.panel, Math.exp(-event.deltaY / 300), at.across, at.down);
    }
  }, {passive: false});
  picture.addEventListener('pointerdown', event => { dragged = hit(panels, event); });
  picture.addEventListener('pointermove', event => {
    if (dragged && event.buttons) {
      const view = dragged.panel.viewBox.baseVal;
      const scale = view.width / dragged.box.width;
      moveTo(dragged.panel, view.x - event.movementX * scale, view.y - event.movementY * scale);
    }
  });
}

for (const figure of document.querySelectorAll('figure')) {
  figure.querySelectorAll('input').forEach(slider => connectSlider(figure, slider));
  connectZoom(figure);
}
