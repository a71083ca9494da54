import { dotsOf } from '../font/font.js';
import { readPairs } from '../font/pairs.js';
import { isAscii } from '../unicode/graphemes.js';
import { canonical } from './look-alikes.js';

/**
 * Each character is above its stand-in. A capital uses its small letter's stand-in, as a capital.
 * No stand-in may change the number beside it, as 2 for ² or a period for • would.
 */
const STAND_INS = `
абвгдежзийклмнопрстуфхцчшщъыьэюяґєіјѕђљњћџәғқңөұүһ
abvgdezziyklmnoprstufhccss'y'euaгeijsdлнcdaгкноyyh

ҕҗҙҝҟҡҥҧҩҭҳҵҷҹҽҿӌӷԥ
гжзкккнпотхцчччччгп

αβγδεζηθικλμνξοπρςστυφχψω
avgdezitiklmnxoprsstyfhpo

æðøþßđħıĸłŉŋœŧƒµɓɔɖɗǝəɛɣǥɨɩƙɲʉʊʋƴʒʔ
adotsdhiklnnotfuboddeeeggiiknuuvyz'

€£¥₽₴₺₹₩₧¢¤֏؋߿৳฿៛₡₦₪₫₭₮₱₲₵₸₼₾₿\u20c0
ELYPHLRWPc*DAFTbRCNNdKTPgcTMLbc

←→↑↓◀▶▲▼«»‹›„¡¿¦§©®°±·•×÷¬¯´¨¸ˆˇ˜…†‡™№℃℉≤≥≠≡≒≈∼∽√‖‗↔↕
<>^v<>^v<><>"!?|SCRo+*·x/!-'",^v~.++TNCF<>#==~~~V|_-|

█▊▋▍▎▐▕▂▄▅▆▇▔〓▛▜▙▟▀░▒▓■□▪●○◆◇★☆♥♪♫☀✓✗⚠⌐⊕⊖
##|||||_--##-=++++-:###o•*o*o*o****vx!-+-

↖↗↘↙↵⇅🔇🔕⛔
^^vv<|xxx

ｧｨｩｪｫｬｭｮｯヵヶヮヰヱｰ〜｡､･｢｣ﾞﾟ
ｱｲｳｴｵﾔﾕﾖﾂｶｹﾜｲｴ-~.,·[]"°
`;

let standIns: Map<string, string> | undefined;

/**
 * What may be shown in place of a character, best first. The font has each of them, and the list
 * ends at its first ASCII character, which every module can show.
 */
export function fallbacks(character: string): string[] {
  // A Set's loop also visits what is added on the way, so nearer stand-ins come first.
  const found = new Set([character]);
  for (const each of found) {
    if (!isAscii(each)) for (const next of oneStepFrom(each)) found.add(next);
  }
  const drawn = [...found].slice(1).filter((each) => dotsOf(each));
  return [...drawn.filter((each) => !isAscii(each)), ...drawn.filter(isAscii).slice(0, 1)];
}

/** Whether it is an icon that nothing in ASCII resembles. Its stand-in is a `*`. */
export function isIconWithoutLikeness(character: string): boolean {
  const icon = canonical(character);
  return /^[\p{Extended_Pictographic}↻⏻]$/u.test(icon) && !!dotsOf(icon) && !listed(icon);
}

function oneStepFrom(character: string): string[] {
  // A Vietnamese vowel with only one of its two marks is a different vowel or tone.
  if (/^[Ạ-ỹ]$/.test(character)) return [character.normalize('NFD').charAt(0)];
  return [
    ...withFewerMarks(character),
    capital(character),
    standIn(character) ?? plain(canonical(character)),
  ];
}

function withFewerMarks(character: string): string[] {
  // A text can pile up any number of marks, so only the first three are read.
  const [base = '', ...marks] = character.slice(0, 4).normalize('NFD');
  // U+0338 is the stroke of ≠. Without it, the sign would mean the opposite.
  if (marks.includes('\u0338')) return [];
  return [...marks.map((mark) => (base + mark).normalize()), base];
}

/** A capital is worth trying: some ROMs have only Cyrillic capitals, and most Greek ones look Latin. */
function capital(character: string): string {
  return /^[\p{sc=Cyrl}\p{sc=Grek}]$/u.test(character) ? character.toUpperCase() : character;
}

function standIn(character: string): string | undefined {
  if (/^[┌-╰]$/.test(canonical(character))) return '+';
  return isIconWithoutLikeness(character) ? '*' : listed(character);
}

function listed(character: string): string | undefined {
  standIns ??= readPairs(STAND_INS);
  return standIns.get(character) ?? standIns.get(character.toLowerCase())?.toUpperCase();
}

/** The first plain letter of a ligature or a styled letter: ĳ, ª, 𝐀. Numbers stay, as ½ is not 1. */
function plain(character: string): string {
  return /^\p{L}$/u.test(character) ? character.normalize('NFKD').charAt(0) : character;
}
