/** What a person does on the canvas, with the mouse at places on the screen. */
export function canvasOf({ page }, preview) {
  const { mouse } = page;
  const svg = preview.figure().locator('.diagram');

  async function middleOf(locator) {
    // A click waits for the same: the picture has stopped gliding.
    await (await locator.elementHandle()).waitForElementState('stable');
    const { x, y, width, height } = await locator.boundingBox();
    return { x: x + width / 2, y: y + height / 2, radius: width / 2 };
  }

  const state = (name) => middleOf(preview.state(name).locator('.outline'));
  const edge = (from, to) => preview.figure().locator(`.edge[aria-label^="From ${from} to ${to} "]`);

  async function drag(from, to) {
    await mouse.move(from.x, from.y);
    await mouse.down();
    await mouse.move(to.x, to.y, { steps: 4 });
    await mouse.up();
  }

  return {
    svg,
    state,
    edge,
    drag,
    label: (from, to) => middleOf(edge(from, to).locator('.label')),
    head: (from, to) => middleOf(edge(from, to).locator('.arrowhead')),
    click: ({ x, y }, options?) => mouse.click(x, y, options),
    doubleClick: ({ x, y }) => mouse.dblclick(x, y),
    /** A place on the canvas, by shares of its width and height. */
    async spot(across, down) {
      const { x, y, width, height } = await svg.boundingBox();
      return { x: x + across * width, y: y + down * height };
    },
    /** The place that is this many units from a state. */
    async unitsFrom(name, dx, dy) {
      const { x, y } = await state(name);
      const unit = await svg.locator('.scene').evaluate((scene) => scene.dataset.unit * scene.getScreenCTM().a);
      return { x: x + dx * unit, y: y + dy * unit };
    },
    /** Drags from a state's rim, on its lower left where arrows seldom are. */
    async connect(from, to) {
      const { x, y, radius } = await state(from);
      await drag({ x: x - 0.62 * radius, y: y + 0.62 * radius }, typeof to === 'string' ? await state(to) : to);
    },
    takeOffer: (text) => preview.root.locator('.field').getByRole('button', { name: text, exact: true }).click(),
    async menu(place, item) {
      await mouse.click(place.x, place.y, { button: 'right' });
      await preview.root.getByRole('menuitem', { name: item }).click();
    },
  };
}
