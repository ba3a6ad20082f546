import { expect, test } from './pages/timetable';

test.beforeEach(({ timetable }) => timetable.open());

test('dragging says what each period would do, moves doubles and co-teachings whole, and is undone', async ({
  timetable,
  page,
}) => {
  await timetable.pickUp(timetable.card('Maths'));
  await expect(timetable.mark('Mon 3')).toHaveAccessibleName('Mon 3, The same');
  await expect(timetable.mark('Mon 4')).toHaveAccessibleName('Mon 4, Worse');
  await expect(timetable.mark('Wed 4')).toHaveAccessibleName('Wed 4, Breaks a must');
  await timetable.carryTo(timetable.mark('Mon 4'));
  await expect(timetable.hint).toContainText('Adds 1 teacher gap: Maths 1');
  await page.mouse.up();
  await expect(timetable.card('Maths', 'Mon 4')).toBeVisible();
  await expect(timetable.result).toContainText('3 teacher gaps');
  await timetable.undo();
  await expect(timetable.card('Maths', 'Mon 1')).toBeVisible();

  await timetable.drag(timetable.card('Science'), timetable.mark('Wed 3'));
  await expect(timetable.card('Science', 'Wed 3–4')).toBeVisible();
  await timetable.drag(timetable.card('French'), timetable.mark('Tue 2'));
  await expect(timetable.card('French', 'Tue 2')).toBeVisible();
  await expect(timetable.card('German', 'Tue 2')).toBeVisible();

  await timetable.app.button('Next').click();
  await timetable.pickUp(timetable.card('History', 'Tue 1'));
  await expect(timetable.mark('Tue 4')).toHaveAccessibleName('Tue 4, The same');
});

test('a swap that would clash offers its chain, and a must can be overruled', async ({ timetable, app }) => {
  await timetable.drag(timetable.card('Maths'), timetable.mark('Mon 2'));
  const choice = timetable.dialog('Move to Mon 2');
  await expect(choice).toContainText('would have two lessons at once');
  await expect(choice).toContainText('Art (7B)Mon 1 → Mon 2');
  await app.expectAccessible();
  await app.button('Make these moves').click();
  await expect(timetable.card('Maths', 'Mon 2')).toBeVisible();
  await app.button('Next').click();
  await expect(timetable.card('Maths', 'Mon 1')).toBeVisible();

  await timetable.drag(timetable.card('Maths'), timetable.mark('Wed 4'));
  await expect(timetable.dialog('Move to Wed 4')).toContainText(
    'Maths 1 would have a lesson at an unavailable time',
  );
  await app.button('Move anyway').click();
  await expect(timetable.card('Maths', 'Wed 4')).toHaveAccessibleName(/breaks a must/);
  await expect(timetable.result).toContainText('1 hour at an unavailable time');
});

test('the keyboard alone moves, locks, parks and places a lesson', async ({ timetable, page }) => {
  const press = async (...keys: string[]) => {
    for (const key of keys) await page.keyboard.press(key);
  };
  await timetable.grid.focus();
  await press('ArrowDown', 'ArrowDown');
  await expect(timetable.card('Art')).toBeFocused();
  await press('Space', 'ArrowDown', 'Escape');
  await expect(timetable.card('Art', 'Mon 2')).toBeFocused();
  await press('Space', 'ArrowDown', 'ArrowRight', 'Enter');
  await expect(timetable.card('Art', 'Tue 3')).toBeFocused();

  await press('l');
  await expect(timetable.card('Art')).toHaveAccessibleName(/locked/);
  await press('Space');
  await expect(page.getByText('Art (7A) is locked.')).toBeVisible();
  await press('l', 'Delete');
  await timetable.tray.getByRole('button', { name: /Art/ }).press('Enter');
  await press('ArrowDown', 'ArrowDown', 'ArrowDown', 'Enter');
  await expect(timetable.card('Art', 'Mon 3')).toBeFocused();
});

test('the tray holds a lesson until it is dragged back, and a room can be changed', async ({
  timetable,
  page,
}) => {
  await timetable.drag(timetable.card('Science'), timetable.tray);
  await expect(timetable.result).toContainText('2 hours not placed');
  await timetable.drag(timetable.tray.getByRole('button', { name: /Science/ }), timetable.mark('Tue 1'));
  await expect(timetable.result).toContainText('No clashes');

  await timetable.card('Science', 'Tue 1–2').click();
  await timetable.dialog('Science (7A)').getByRole('button', { name: /Room/ }).click();
  await expect(page.getByRole('option', { name: 'Lab 2' })).toContainText('Taken by Music (7B)');
  await page.getByRole('option', { name: 'Lab 2' }).click();
  await expect(page.getByRole('listbox')).toBeHidden();
  await page.keyboard.press('Escape');
  await expect(timetable.card('Science')).toHaveAccessibleName(/Lab 2.*breaks a must/);
  await timetable.panel.getByRole('link', { name: /Lab 2 has 2 lessons at once/ }).click();
  await expect(timetable.grid.getByRole('group', { name: 'Week of Lab 2' })).toBeVisible();
});

test.describe('on a touch screen', () => {
  test.use({ hasTouch: true });

  test('a finger drags in a week and in the sheet, or taps Move and then a period', async ({
    timetable,
    app,
    page,
  }) => {
    await timetable.dragByTouch(timetable.card('Science'), timetable.mark('Tue 3'));
    await expect(timetable.card('Science', 'Tue 3–4')).toBeVisible();

    await timetable.card('Science').tap();
    await app.button('Move').tap();
    await expect(timetable.mark('Mon 3')).toBeVisible();
    const { x, y } = (await timetable.mark('Mon 3').boundingBox())!;
    await page.touchscreen.tap(x + 20, y + 20);
    await expect(timetable.card('Science', 'Mon 3–4')).toBeVisible();

    await timetable.view('Whole school');
    await timetable.dragByTouch(timetable.card('Science'), timetable.mark('Wed 2'));
    await expect(timetable.card('Science', 'Wed 2–3')).toBeVisible();
  });
});
