// Each scene takes `random(low, high)`, and gives the shapes of an SVG image.
export const WIDTH = 1400;
export const HEIGHT = 900;

const hsl = (hue, saturation, light) => `hsl(${hue | 0},${saturation | 0}%,${light | 0}%)`;
const times = (count, draw) => Array.from({ length: count }, (_, index) => draw(index)).join('');
const rect = (x, y, width, height, fill, more = '') =>
  `<rect x="${x}" y="${y}" width="${width}" height="${height}" fill="${fill}" ${more}/>`;
const ellipse = (x, y, rx, ry, fill, turn = 0, opacity = 1) =>
  `<ellipse rx="${rx}" ry="${ry}" fill="${fill}" opacity="${opacity}" transform="translate(${x} ${y}) rotate(${turn})"/>`;
const sky = (top, bottom) =>
  `<linearGradient id="sky" x2="0" y2="1"><stop stop-color="${top}"/><stop offset=".6" stop-color="${bottom}"/></linearGradient>` +
  rect(0, 0, WIDTH, HEIGHT, 'url(#sky)');
const blurred = (amount, shapes) =>
  `<filter id="blur${amount}"><feGaussianBlur stdDeviation="${amount}"/></filter><g filter="url(#blur${amount})">${shapes}</g>`;

const ROUND = `<radialGradient id="round" cx=".36" cy=".3" r=".75"><stop stop-color="#fff" stop-opacity=".6"/>
  <stop offset=".3" stop-color="#fff" stop-opacity="0"/><stop offset=".55" stop-opacity=".08"/><stop offset="1" stop-opacity=".7"/></radialGradient>`;

/** A lit, rounded thing with its shadow. */
const lump = (x, y, rx, ry, fill, turn) =>
  ellipse(x + rx * 0.15, y + ry * 0.25, rx * 1.08, ry * 1.08, '#000', turn, 0.35) +
  ellipse(x, y, rx, ry, fill, turn) +
  ellipse(x, y, rx, ry, 'url(#round)', turn);

function market(random) {
  const hues = [4, 32, 88, 52, 345, 20, 110, 285];
  const crates = times(8, (index) => {
    const [x, y] = [(index % 4) * 390 - 80, Math.floor(index / 4) * 520 - 70];
    const size = random(22, 42);
    const fruit = times(Math.round(150_000 / size ** 2), () => {
      const fill = hsl(hues[index] + random(-9, 9), random(60, 90), random(34, 58));
      const [left, top] = [x + random(38, 340), y + random(38, 470)];
      return lump(left, top, size * random(0.9, 1.15), size * 0.92, fill, random(-25, 25));
    });
    const label = rect(x + random(40, 220), y + random(60, 400), 96, 58, '#f4f0e4');
    return rect(x, y, 378, 508, '#1c130b', 'stroke="#b08d5c" stroke-width="20"') + fruit + label;
  });
  return `${ROUND}${sky('#2b2118', '#17110c')}<g transform="rotate(-6 700 450)">${crates}</g>`;
}

function shingle(random) {
  const count = 3200;
  const stones = times(count, (index) => {
    const depth = (index / count) ** 2;
    const size = (7 + 46 * depth) * random(0.5, 1.3);
    const fill = hsl(random() < 0.6 ? random(18, 42) : 210, random(4, 30), random(28, 90));
    const y = 230 + depth * 700 + random(-14, 14);
    return lump(random(0, WIDTH), y, size, size * random(0.55, 0.8), fill, random(-30, 30));
  });
  const waves = times(900, () => {
    const y = random(95, 240);
    const fill = random() < y / 380 ? '#f5f8f8' : hsl(195, 30, random(22, 50));
    return ellipse(random(0, WIDTH), y, random(10, y / 3), y / 80, fill, 0, 0.7);
  });
  const ground = rect(0, 90, WIDTH, 150, '#4d7480') + rect(0, 235, WIDTH, HEIGHT, '#3a342d');
  return ROUND + sky('#e8eef2', '#fff') + blurred(2, ground + waves) + stones;
}

function wood(random) {
  const leaves = (count, size, top, bottom) =>
    times(count, () => {
      const fill = hsl(random(18, 85), random(50, 90), random(16, 62));
      const [x, y] = [random(0, WIDTH), random(top, bottom)];
      return ellipse(x, y, size * random(0.6, 1.4), size * 0.5, fill, random(0, 180));
    });
  const trunks = (count, width, light, foot) =>
    times(count, () => {
      const x = random(0, WIDTH);
      const bark = times(40, () =>
        rect(
          x + random(0, width * 0.5),
          random(0, foot - 20),
          width * 0.5,
          random(2, 9),
          '#211a12',
        ),
      );
      const trunk = rect(x, -60, width, foot + 60, hsl(40, 12, light * random(0.8, 1.2)));
      const shade = rect(x + width * 0.6, -60, width * 0.4, foot + 60, '#000', 'opacity=".4"');
      return `<g transform="rotate(${random(-4, 4)} ${x} ${foot})">${trunk}${bark}${shade}</g>`;
    });
  const floor = rect(0, 620, WIDTH, 280, '#33230f');
  return [
    sky('#fffdf0', '#dfe3b0'),
    blurred(5, leaves(1500, 18, 0, 660) + floor + trunks(40, 10, 45, 650)),
    blurred(2, leaves(3500, 11, 610, 900) + trunks(14, 24, 60, 720) + leaves(900, 13, 0, 420)),
    trunks(5, 58, 74, 900) + leaves(650, 18, -20, 300) + leaves(500, 20, 830, 910),
  ].join('');
}

function harbour(random) {
  const houses = times(420, (index) => {
    const [x, y] = [random(-40, WIDTH), 190 + index * 0.8 + random(-12, 12)];
    const [width, height] = [random(30, 60) + index / 9, 44 + index / 9];
    const windows = times(6, (at) => {
      const fill = random() < 0.45 ? hsl(random(32, 50), 100, random(60, 88)) : '#141824';
      const left = x + width * (0.12 + (at % 3) * 0.29);
      return rect(left, y + height * (at < 3 ? 0.16 : 0.56), width * 0.15, height * 0.24, fill);
    });
    const roof = `<path d="M${x - 4} ${y}l${width * 0.2} -16h${width * 0.6 + 8}l${width * 0.2} 16z" fill="${hsl(12, 30, random(10, 28))}"/>`;
    const wall = hsl(random() < 0.7 ? random(10, 50) : 210, random(12, 40), random(20, 56));
    return rect(x, y, width, height, wall) + roof + windows;
  });
  const clouds = times(60, () => {
    const fill = hsl(random(0, 35), 70, random(45, 90));
    return ellipse(random(0, WIDTH), random(0, 220), random(60, 220), random(6, 20), fill, -4, 0.5);
  });
  const ripples = times(2600, () => {
    const x = random(0, WIDTH);
    const isLit = Math.sin(x / 17) + Math.sin(x / 41) > random(0, 2);
    const fill = isLit ? hsl(40, 95, random(50, 85)) : hsl(220, 35, random(8, 34));
    return ellipse(x, random(612, HEIGHT), random(6, 26), random(1, 3), fill, 0, 0.8);
  });
  const hill = rect(0, 215, WIDTH, 400, '#191a22');
  const water = rect(0, 605, WIDTH, 300, '#101827');
  return sky('#33487c', '#ffc48a') + blurred(9, clouds) + hill + houses + water + ripples;
}

function meadow(random) {
  const growth = (count, top, bottom, size) =>
    times(count, () => {
      const [x, y] = [random(0, WIDTH), random(top, bottom)];
      const stem = `<path d="M${x} ${y}q${random(-20, 20)} ${size * 4} ${random(-30, 30)} ${size * 12}" fill="none" stroke="${hsl(random(65, 110), 50, random(14, 58))}" stroke-width="${size / 4}"/>`;
      if (random() < 0.72) return stem;
      const fill = ['#fff', '#fbfaf0', '#d92b1c', '#f5c518', '#6a72d8'][random(0, 5) | 0];
      const petals = times(4, (at) => ellipse(x, y, size, size * 0.32, fill, at * 45 + x));
      return stem + petals + ellipse(x, y, size * 0.3, size * 0.3, '#a8740c');
    });
  const field = rect(0, 150, WIDTH, HEIGHT, '#35501c');
  return [
    sky('#dcebf7', '#fff'),
    blurred(4, field + growth(2600, 130, 400, 8)),
    growth(1700, 340, 760, 15),
    blurred(3, growth(220, 700, 900, 30)),
  ].join('');
}

export const SCENES = { market, shingle, wood, harbour, meadow };
