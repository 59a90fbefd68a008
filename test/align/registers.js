// Invents registers, whose entries differ in few letters. The same seed always gives the same text.
import { printShop } from './splits/print-shop.js';

export function registry(seed) {
  const shop = printShop(seed);
  const pick = (words) => words[Math.floor(shop.random() * words.length)];
  const number = (most) => 1 + Math.floor(shop.random() * most);
  const names = [...new Set(shop.paragraph(40).text.match(/[a-z]{6,}/g))];
  const name = () => `${pick(['Mary', 'John', 'Ann'])} ${pick(['Cole', 'Webb'])}`;

  /** Each kind gives the printed lines of one entry. */
  const kinds = {
    burials: () => [`Buried the ${number(30)} of ${pick(['May', 'June'])} in this parish ${name()}`],
    receipts: () => [`Received of the bearer the sum of ${number(99)} shillings`],
    directory: () => [
      `${pick(names)}, ${pick(['baker', 'smith', 'widow'])}, ${number(60)} ${pick(['High', 'Mill'])} Street`,
    ],
    deeds: () => [
      `On the ${number(30)} day of the month there came before me`,
      `the undersigned clerk of this town ${name()} who`,
      'being duly sworn has set a hand to the same.',
    ],
    table: () => [pick(names), pick(names), `${number(900)} acres of land`],
  };
  const entries = (kind, count) => Array.from({ length: count }, kinds[kind]);

  /** Misreads letters and digits. */
  const misread = (line, rate) =>
    shop.misread(line, rate).replace(/\d/g, (digit) => (shop.random() < rate ? number(9) : digit));

  /** Gives the lines of each page, and the book with an item for each entry. */
  function register(kind, pageCount, entriesEach) {
    const pages = Array.from({ length: pageCount }, () => entries(kind, entriesEach));
    return { pages: pages.map((page) => page.flat()), items: pages.flat().map((entry) => entry.join(' ')) };
  }

  const shuffled = (list) =>
    list
      .map((one) => [shop.random(), one])
      .sort(([a], [b]) => a - b)
      .map(([, one]) => one);

  return { register, misread, shuffled, shop };
}
