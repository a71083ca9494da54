// The ROM tables, model-read. Only cells that are sure are here: `?` stands for a cell that is
// unknown or less sure, and `_` for a blank one. A raised tilde counts as a tilde.

export const UNSURE = '\uFFFD';

/** 256 characters, by code. */
export type Rom = readonly string[];

/** ASCII with `exceptions`, then eight rows of sixteen for 80-FF. */
function rom(exceptions: Record<number, string>, upperRows: string[]): Rom {
  const upper = [...upperRows.join('').replaceAll('?', UNSURE).replaceAll('_', ' ')];
  return Array.from({ length: 256 }, (_, code) => {
    if (code >= 0x80) return upper[code - 0x80] ?? UNSURE;
    return exceptions[code] ?? (code < 0x20 || code === 0x7f ? UNSURE : String.fromCharCode(code));
  });
}

/** The M202MD20CY's Cyrillic table when the caller has not said which layout it has. */
export const ASCII_ONLY = rom({}, []);

/** One guess at the M202MD20CY's Cyrillic table. */
export const CP1251 = rom({}, [
  'ЂЃ‚ѓ„…†‡€‰Љ‹ЊЌЋЏ',
  'ђ‘’“”•–—?™љ›њќћџ',
  '_ЎўЈ¤Ґ¦§Ё©Є«¬?®Ї',
  '°±Ііґµ¶·ё№є»јЅѕї',
  'АБВГДЕЖЗИЙКЛМНОП',
  'РСТУФХЦЧШЩЪЫЬЭЮЯ',
  'абвгдежзийклмноп',
  'рстуфхцчшщъыьэюя',
]);

/** The other guess. */
export const ISO_8859_5 = rom({}, [
  '????????????????',
  '????????????????',
  '_ЁЂЃЄЅІЇЈЉЊЋЌ?ЎЏ',
  'АБВГДЕЖЗИЙКЛМНОП',
  'РСТУФХЦЧШЩЪЫЬЭЮЯ',
  'абвгдежзийклмноп',
  'рстуфхцчшщъыьэюя',
  '№ёђѓєѕіїјљњћќ§ўџ',
]);

/** The M202MD20CY's European table. */
export const CP1252 = rom({}, [
  '€?‚ƒ„…†‡ˆ‰Š‹Œ?Ž?',
  '?‘’“”•–—˜™š›œ?žŸ',
  '_¡¢£¤¥¦§¨©ª«¬?®¯',
  '°±²³´µ¶·¸¹º»¼½¾¿',
  'ÀÁÂÃÄÅÆÇÈÉÊËÌÍÎÏ',
  'ÐÑÒÓÔÕÖ×ØÙÚÛÜÝÞß',
  'àáâãäåæçèéêëìíîï',
  'ðñòóôõö÷øùúûüýþÿ',
]);

/** From the Futaba M202SD01HA manual. */
export const FUTABA_KATAKANA = rom({ 0x5c: '¥', 0x7f: '█' }, [
  'αβγΔεηθλμπρστφΩΣ',
  '£§?∞∫???²³ˣ½?√±▪',
  '|｡｢｣､･ｦｧｨｩｪｫｬｭｮｯ',
  'ｰｱｲｳｴｵｶｷｸｹｺｻｼｽｾｿ',
  'ﾀﾁﾂﾃﾄﾅﾆﾇﾈﾉﾊﾋﾌﾍﾎﾏ',
  'ﾐﾑﾒﾓﾔﾕﾖﾗﾘﾙﾚﾛﾜﾝﾞﾟ',
  '↑↓千万円日月火水木金土?∼≡‖',
  '≤≥≠??〒←→ÄÖÜäöüß?',
]);

/** From the Samsung 20S401DA1 and Noritake CU40026 manuals. */
export const CT0 = rom({ 0x7f: '¥' }, [
  '???ŀĿαγδεηθλπτφω',
  'ΣΩ≡×÷???≤≥≠√∂∫?▒',
  '_¡¢£¤¥¦§¨©ª«¬_®¯',
  '°±²³´µ¶·¸¹º»¼½█¿',
  'ÀÁÂÃÄÅÆÇÈÉÊËÌÍÎÏ',
  'ÐÑÒÓÔÕÖ×ØÙÚÛÜÝÞß',
  'àáâãäåæçèéêëìíîï',
  'ðñòóôõö÷øùúûüýþÿ',
]);

/** From the same two manuals. */
export const CT1 = rom({ 0x7f: '¥' }, [
  'БГДЖЗИЙЛПУФЦЧШЩ?',
  'ЫЭЮЯ????▼▶▲◀ⅡⅢ千万',
  '_｡｢｣､･ｦｧｨｩｪｫｬｭｮｯ',
  'ｰｱｲｳｴｵｶｷｸｹｺｻｼｽｾｿ',
  'ﾀﾁﾂﾃﾄﾅﾆﾇﾈﾉﾊﾋﾌﾍﾎﾏ',
  'ﾐﾑﾒﾓﾔﾕﾖﾗﾘﾙﾚﾛﾜﾝﾞﾟ',
  '日月火水木金土年?円℃∼●○◆◇',
  '▎▍▋▊▕???█〒↓→↑←▒♪',
]);

/** From the Futaba M204SD01A manual. */
export const FA = rom({ 0x7f: '█' }, [
  'ÇüéâäàåçêëèïîìÄÅ',
  'ÉæÆôöòûùÿÖÜ¢£¥₧ƒ',
  'áíóúñÑªº¿⌐¬½¼¡«»',
  'αβγΔεηθλμπρστφΩΣ',
  '§?ℝ∫??²³ˣ√±??___',
  'ÀÈÙËÏÂÊÎÔÛБГДЖЗИ',
  'ЙЛПУФЦЧШЩ?ЫЭЮЯ_°',
  '≤≥≠???≡⊕⊖←→??‖__',
]);

/** From the Futaba US162 manual. */
export const FB = rom({ 0x5c: UNSURE }, [
  'αβγΔεηθλμπρστφΩΣ',
  '£§?ℝ∫???²³ˣ½?√±▪',
  '_｡｢｣､･ｦｧｨｩｪｫｬｭｮｯ',
  'ｰｱｲｳｴｵｶｷｸｹｺｻｼｽｾｿ',
  'ﾀﾁﾂﾃﾄﾅﾆﾇﾈﾉﾊﾋﾌﾍﾎﾏ',
  'ﾐﾑﾒﾓﾔﾕﾖﾗﾘﾙﾚﾛﾜﾝﾞﾟ',
  '↑↓←→????????????',
  '????????????????',
]);

/** The M66004. Its 7E may be a tilde or an overline; 80-9F and E0-FF are not ROM. */
export const JIS_C_6220 = rom({ 0x5c: '¥', 0x7c: '¦', 0x7e: UNSURE, 0x7f: '█' }, [
  '????????????????',
  '????????????????',
  '_｡｢｣､･ｦｧｨｩｪｫｬｭｮｯ',
  'ｰｱｲｳｴｵｶｷｸｹｺｻｼｽｾｿ',
  'ﾀﾁﾂﾃﾄﾅﾆﾇﾈﾉﾊﾋﾌﾍﾎﾏ',
  'ﾐﾑﾒﾓﾔﾕﾖﾗﾘﾙﾚﾛﾜﾝﾞﾟ',
]);

/** Matrix Orbital. Its manual draws the letters with tails, and FF, taller than a 5x7 cell. */
export const HD44780 = rom({ 0x5c: '¥', 0x7e: '→', 0x7f: '←' }, [
  '????????????????',
  '????????????????',
  '?｡｢｣､･ｦｧｨｩｪｫｬｭｮｯ',
  'ｰｱｲｳｴｵｶｷｸｹｺｻｼｽｾｿ',
  'ﾀﾁﾂﾃﾄﾅﾆﾇﾈﾉﾊﾋﾌﾍﾎﾏ',
  'ﾐﾑﾒﾓﾔﾕﾖﾗﾘﾙﾚﾛﾜﾝﾞﾟ',
  'αä?ε?σ??????¢?ñö',
  '??θ∞ΩüΣπ??千万円÷??',
]);

/** The Futaba 8-MD-06INKM. It draws 7C as a broken bar, and 7E raised. */
export const MD06INKM = rom({ 0x10: ' ', 0x15: '█', 0x7f: '█' }, [
  'ÇüéâäàåçêëèïîìÄÅ',
  'ÉæÆôöòûùÿÖÜ¢£¥?ƒ',
  'áíóúñÑªº¿⌐¬½¼¡«»',
  'αβγΔεηθλμπρστφΩΣ',
  '§?????²³?√±↑↓???',
  '??????????БГДЖЗИ',
  'ЙЛПУФЦЧШЩ?ЫЭЮЯ?°',
  '≤≥≠???≡??←→?????',
]);

/** Samsung's, Futaba's, Newhaven's and Noritake's HD44780-style modules. 00-0F are the glyphs. */
export const HD44780_VFD = rom(
  {
    ...Object.fromEntries([...'▎▍▋▊█'].map((bar, index) => [0x10 + index, bar])),
    ...Object.fromEntries([...`▕♪℃${UNSURE}▼▶◀▲`].map((sign, index) => [0x18 + index, sign])),
    0x5c: '¥',
    0x7e: '→',
    0x7f: '←',
  },
  [
    'Ä?Åá??ÖöØøÜü\\≠∼§',
    'Ææ£₧●○◆◇¦ÇΔ≤≥↵↑↓',
    '_｡｢｣､･ｦｧｨｩｪｫｬｭｮｯ',
    'ｰｱｲｳｴｵｶｷｸｹｺｻｼｽｾｿ',
    'ﾀﾁﾂﾃﾄﾅﾆﾇﾈﾉﾊﾋﾌﾍﾎﾏ',
    'ﾐﾑﾒﾓﾔﾕﾖﾗﾘﾙﾚﾛﾜﾝﾞﾟ',
    'αäβεμσρ?√??ˣ¢?ñö',
    '??θ∞ΩüΣπ??千万円÷_█',
  ],
);
