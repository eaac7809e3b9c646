import { writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { analyze } from 'ratio-uncertainty';
import { describe, expect, test } from 'vitest';
import { runCli, scratchFolder } from '../../../test/support/cli.ts';
import { useBrowser } from './support/browser.ts';
import { runLine } from './support/shell.ts';
import {
  EMPTY_TAG,
  expectSameResult,
  inputFile,
  longRun,
  sessionFiles,
  ZIRCON,
  ZIRCON_TAG,
  zirconText,
} from './support/spots.ts';

const world = useBrowser();
const slider = ({ page }, name) => page.getByRole('slider', { name });
const windowsOf = (result, spot = 0) => result.analyses[spot].windows;

async function openZircon() {
  const widget = await world.open(ZIRCON_TAG);
  return { widget, first: await widget.result() };
}

/** Takes hold of the middle of `target`, and moves without letting go. */
async function pull({ page }, target, pixels) {
  await target.scrollIntoViewIfNeeded();
  const { x, y, width, height } = await target.boundingBox();
  await page.mouse.move(x + width / 2, y + height / 2);
  await page.mouse.down();
  await page.mouse.move(x + width / 2 + pixels, y + height / 2, { steps: 8 });
}

const reproduce = async (widget, cwd) =>
  (await widget.part('command').innerText())
    .split('\n')
    .filter((line) => !line.startsWith('#'))
    .map((line) => runLine(`${line} --format json`, { cwd }));

test('the result follows a dragged edge, and the command then reproduces it', async () => {
  const { widget, first } = await openZircon();
  const before = await widget.part('value').innerText();
  await pull(widget, slider(widget, 'Signal end'), -250);
  await expect.poll(() => widget.part('value').innerText(), { timeout: 30_000 }).not.toBe(before);
  await widget.page.mouse.up();
  const result = await widget.result();
  expect(windowsOf(result).signal.from).toBe(windowsOf(first).signal.from);
  expect(windowsOf(result).signal.to).toBeCloseTo(20, -0.5);
  expectSameResult(await reproduce(widget, dirname(ZIRCON)), [result]);

  await pull(widget, widget.element.locator('.body').last(), 100);
  await widget.page.mouse.up();
  const shifted = windowsOf(await widget.result()).signal;
  expect(shifted.from).toBeGreaterThan(12);
  expect(shifted.sweeps).toBe(windowsOf(result).signal.sweeps);

  await widget.press('Reset windows');
  expect(await widget.result()).toEqual(first);
});

test('the keyboard sets the windows, and what cannot be analysed is undone', async () => {
  const { widget, first } = await openZircon();
  const { sweeps } = windowsOf(first).signal;
  await slider(widget, 'Signal start').press('ArrowRight');
  expect(windowsOf(await widget.result()).signal.sweeps).toBe(sweeps - 1);
  await widget.page.keyboard.press('Shift+ArrowRight');
  const { signal } = windowsOf(await widget.result());
  expect(signal.sweeps).toBe(sweeps - 11);
  expect(await slider(widget, 'Signal start').getAttribute('aria-valuenow')).toBe(String(signal.from));

  const blankEnd = widget.page.getByLabel('Blank to');
  await blankEnd.fill('3.3');
  await blankEnd.press('Enter');
  expect(windowsOf(await widget.result()).blank.to).toBe(3.3);
  await blankEnd.fill('0.3');
  await blankEnd.press('Enter');
  expect((await widget.error()).code).toBe('TOO_FEW_SWEEPS');
  expect(await blankEnd.inputValue()).toBe('3.3');

  await widget.page.getByRole('checkbox', { name: 'Blank' }).press('Space');
  expect(windowsOf(await widget.result()).blank).toBeNull();
  await widget.page.keyboard.press('Space');
  expect(windowsOf(await widget.result()).blank.to).toBeLessThan(signal.from);
});

test('each picker changes its option', async () => {
  const { widget } = await openZircon();
  const choose = async (name, label) => {
    await widget.page.getByRole('combobox', { name }).selectOption({ label });
    return (await widget.result()).provenance.options;
  };
  expect((await choose('Numerator', 'Pb207')).ratios).toEqual(['Pb207/U238']);
  expect((await choose('Denominator', 'Pb206')).ratios).toEqual(['Pb207/Pb206']);
  expect((await choose('Numerator', 'Pb206')).ratios).toEqual(['Pb206/Pb207']);
  expect((await choose('Method', 'Low-frequency')).method).toBe('low-frequency');
  await widget.page.getByText('Unit, dwell time and spikes').click();
  expect((await choose('Unit', 'counts')).unit).toBe('counts');
  expect(await widget.part('warnings').innerText()).toContain('it is read as counts');
  await widget.page.getByRole('spinbutton', { name: 'Dwell time' }).fill('20');
  await widget.page.keyboard.press('Enter');
  expect((await widget.result()).provenance.options.dwellSeconds).toBe(0.02);
  await widget.page.getByLabel('Leave out spikes').click();
  expect((await widget.result()).provenance.options.removeSpikes).toBe(true);

  await widget.drop(ZIRCON);
  expect((await widget.result()).provenance.options).toMatchObject({
    ratios: ['Pb206/Pb207'],
    method: 'differencing',
  });
});

test('the scale is logarithmic until a button or the attribute says otherwise', async () => {
  const { widget } = await openZircon();
  const ticks = () =>
    widget.page.getByRole('img', { name: 'Signal with its windows' }).locator('text').allTextContents();
  expect(await ticks()).toContain('10³');
  await widget.press('Linear');
  expect(await ticks()).not.toContain('10³');
  await widget.set({ scale: 'log' });
  expect(await ticks()).toContain('10³');
  await widget.set({ scale: 'linear' });
  expect(await ticks()).not.toContain('10³');
});

test('the downloads hold the result', async () => {
  const { widget, first } = await openZircon();
  const json = await widget.download('JSON');
  expect([json.name, JSON.parse(json.text)]).toEqual(['zircon-ratios.json', first]);
  const flags = ['--ratio', 'Pb206/U238', '--blank', '0:6', '--signal', '9:30', '--format', 'csv'];
  const cells = (text) =>
    text.split(/[,\n]/).map((cell) => (cell && Number.isFinite(Number(cell)) ? Number(cell) : cell));
  expectSameResult(
    cells((await widget.download('CSV')).text),
    cells(runCli(['analyze', 'zircon.csv', ...flags], { cwd: dirname(ZIRCON) }).stdout),
  );
  expect((await widget.download('SVG')).text).toMatch(
    /^<svg xmlns.*Signal with its windows.*Differenced series.*Estimators/s,
  );
  expect((await widget.download('Report')).text).toContain(await widget.part('value').innerText());
  expect((await widget.download('Input file')).text).toBe(zirconText());
});

describe('many spots', () => {
  test('get a table and a plot, from which one is chosen and given its own windows', async () => {
    const paths = sessionFiles(6);
    const stray = { name: 'notes.txt', text: 'Dear all' };
    const widget = await world.open(EMPTY_TAG);
    await widget.drop(...paths, stray);
    const first = await widget.result();
    const inputs = [
      ...paths.map(inputFile),
      { name: stray.name, bytes: new TextEncoder().encode(stray.text) },
    ];
    expectSameResult(first, await analyze(inputs, { ratios: ['Pb206/U238'] }));
    expect(await widget.part('table').locator('tbody tr').count()).toBe(6);
    expect(await widget.part('failures').innerText()).toContain('notes.txt');

    const expectSpot = async (index) => {
      const inTable = await widget
        .part('table')
        .locator('tbody tr')
        .nth(index)
        .locator('td')
        .nth(2)
        .innerText();
      await expect.poll(() => widget.part('value').innerText(), { timeout: 30_000 }).toBe(inTable);
    };
    await widget.page.getByRole('img', { name: 'across the spots' }).locator('circle').nth(4).click();
    await expectSpot(4);
    await widget.press(first.analyses[1].sample);
    await expectSpot(1);
    await widget.press('Next spot');
    await expectSpot(2);

    await slider(widget, 'Signal start').press('PageUp');
    const adjusted = await widget.result();
    expect(adjusted.analyses.toSpliced(2, 1)).toEqual(first.analyses.toSpliced(2, 1));
    expect(windowsOf(adjusted, 2).signal.sweeps).toBe(windowsOf(first, 2).signal.sweeps - 10);
    await expectSpot(2);
    const [, own] = await reproduce(widget, dirname(paths[0]));
    expectSameResult(own.analyses, [adjusted.analyses[2]]);

    await widget.press('Use for all spots');
    const { from, to } = windowsOf(adjusted, 2).signal;
    expect((await widget.result()).provenance.options.signal).toEqual({ from, to });
  });

  test('in one long file are shown one at a time, or all at once', async () => {
    const file = { name: 'run.csv', text: longRun(8) };
    const widget = await world.open(EMPTY_TAG);
    await widget.drop(file);
    const first = await widget.result();
    expect(first.analyses).toHaveLength(8);
    await widget.page.getByRole('combobox', { name: 'Spot' }).selectOption({ index: 5 });
    const end = slider(widget, 'Signal end');
    const valueOf = (name) =>
      expect.poll(async () => Number(await end.getAttribute(name)), { timeout: 30_000 });
    await valueOf('aria-valuenow').toBe(windowsOf(first, 5).signal.to);
    await valueOf('aria-valuemax').toBeLessThan(330);

    await pull(widget, end, -100);
    await widget.page.mouse.up();
    const adjusted = await widget.result();
    expect(adjusted.analyses.map(({ ablation }) => ablation)).toEqual([1, 2, 3, 4, 5, 6, 7, 8]);
    expect(windowsOf(adjusted, 5).signal.to).toBeLessThan(windowsOf(first, 5).signal.to - 5);
    const cwd = scratchFolder();
    writeFileSync(join(cwd, file.name), file.text);
    const [all, own] = await reproduce(widget, cwd);
    expectSameResult([all, own.analyses[0].ratios], [first, adjusted.analyses[5].ratios]);

    await widget.press('Whole file');
    await valueOf('aria-valuemax').toBe(419.9);
    await widget.press('Reset windows');
    expect(await widget.result()).toEqual(first);
  });
});
