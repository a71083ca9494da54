const BASKET = [
  { name: 'Espresso', price: 2.8 },
  { name: 'Pain au chocolat', price: 3.2 },
  { name: 'Crème brûlée', price: 6.5 },
  { name: 'Smørrebrød', price: 9.9 },
];

/** @param {import('web-vfd').Display} display */
export function checkout(display) {
  const { rows } = display.module;
  let step = 0;

  function draw() {
    const count = (step++ % (BASKET.length + 1)) + 1;
    const items = BASKET.slice(0, count);
    const total = items.reduce((sum, item) => sum + item.price, 0);
    const sum = { left: 'TOTAL', right: `${total.toFixed(2)} €` };

    // A long name ends in a mark, and its price stays whole.
    const lines = items.map(({ name, price }) => ({
      left: name,
      right: price.toFixed(2),
    }));
    if (count > BASKET.length) {
      const thanks = { center: 'Thank you!' };
      display.show(rows > 2 ? ['', thanks, '', sum] : [sum, thanks]);
    } else {
      const latest = rows === 1 ? lines : [...lines, sum];
      const last = ['', '', ...latest].slice(-rows);
      display.show(last, { overflow: 'ellipsis' });
    }
  }

  draw();
  const timer = setInterval(draw, 1600);
  return () => clearInterval(timer);
}
