import { readPairs } from '../font/pairs.js';

/**
 * Each character is above the one whose picture it shares: Cyrillic, Greek, then the rest. Either
 * may be shown for the other, so pairs that are only similar (б and Б, и and u) do not belong here.
 */
const LOOK_ALIKES = `
АВЕКМНОРСТХЅІЈҮӨЁЇЀӀӐӒӔӖӠӦҪЌаеорсухѕіјһёїѐӏӑӓӕӗӡӧҫӯӱ
ABEKMHOPCTXSIJYΘËÏÈIĂÄÆĔƷÖÇḰaeopcyxsijhëïèlăäæĕʒöçȳÿ

ΑΒΕΖΗΙΚΜΝΟΡΤΥΧΪΫΓΠΦοόκ΄
ABEZHIKMNOPTYXÏŸГПФoóк´

ĐƉƏəǝɛɩʋĸǀǁǂǃꞋꞌµ\u2126∆∑‘’ʼʻ′ʹʺ“”″‚\u00ad‐‑‒–—―−⁄∕∙⋅￣\u00a0
ÐÐӘәәειυк|‖‡!''μΩΔΣ'''''´"""",--------//··¯\u0020

▁▃▏▌▉►◄─━│┃═║┏┓┗┛┣┫┳┻╋╱╲╳⏹⏺♦❤✔✘✖⭐⏩⏪
_▄▎▋█▶◀--||=‖┌┐└┘├┤┬┴┼/\\X■●◆♥✓✗✗★»«
`;

/** Each word is a picture of the font, and then the icons and emoji that it also stands for. */
const SHARED_ICONS = `
←⬅⇦🡐 →➡⮕➔➜⇨🡒 ↑⬆⇧🡑 ↓⬇⇩🡓 ↖⬉ ↗⬈📈 ↘⬊📉 ↙⬋ ↵↩⏎ ↻⟳🔄🔃🔁🔂 ▲▴🔼🔺 ▼▾🔽🔻 ◀◂⏴ ▶▸⏵
☀☼🌞🔆🔅 ⛅🌤🌥 🌧🌦⛆ ⛈🌩 ❄🌨❅❆ ☂☔🌂 ☃⛄ 🌫🌁 💨🌬 🌪🌀 🌙☾🌛🌜 🌅🌄🌇 💧💦 ≈🌊
♪🎵🎼♩ ♫🎶♬ 🔊📢📣 🎤🎙 📷📸📹🎥🎬
🏠🏡⌂ 🔔🛎 🔒🔐🔏 🔑🗝 🚗🚘🚙 🚿🛁 🛏🛌 ☕🍵 👤👥
🛜📡 🌐🌍🌎🌏 💻🖥 📱📲 ☎📞 ✉📧📨📩📪📫📬📭 💬🗨
🕒🕐🕑🕓🕔🕕🕖🕗🕘🕙🕚🕛⌚⏱⏲🕰 ⌛⏳ 📅📆🗓
✓✅☑🗸 ✗❌❎✕☒ ⚠🚨 ⛔🚫🛑 !❗❕ ?❓❔ ●⚫💿📀 ○⚪ ★🌟✨ ♥🧡💛💚💙💜🖤🤍 ☺🙂😊
`;

let lookAlikes: Map<string, string> | undefined;

/** The character whose picture this one shares, or else itself. */
export function canonical(character: string): string {
  lookAlikes ??= new Map([...readPairs(LOOK_ALIKES), ...readSharedIcons()]);
  return lookAlikes.get(character) ?? character;
}

function readSharedIcons(): [icon: string, picture: string][] {
  return SHARED_ICONS.split(/\s/).flatMap(([picture = '', ...icons]) =>
    icons.map((icon): [string, string] => [icon, picture]),
  );
}
