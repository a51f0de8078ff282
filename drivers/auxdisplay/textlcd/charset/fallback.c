// SPDX-License-Identifier: GPL-2.0
/*
 * Transliteration to ASCII, for a character that is in neither the ROM nor CGRAM.
 * The tables must stay sorted, for the binary search.
 */

#include "../compat.h"
#include "fallback.h"
#include "lookalike.h"
#include "plain.h"
#include "table.h"
#include "unicode.h"

#define FULL_WIDTH_FIRST	0xff01	/* ！, and on in ASCII's order */
#define FULL_WIDTH_LAST		0xff5e

/*
 * One fallback for each character of the range. A vertical line is '!', since the
 * Cyrillic ROM has no '|'.
 *
 * Among Greek or Cyrillic letters a Latin one is read by its look: P is Р, not П.
 * So such a letter gets the ASCII that looks like it, or else one with its sound
 * that looks like no letter of its alphabet and stands for no other. Failing both
 * it is '?', since a gap is easier to read past than a wrong letter. Ч is not 4,
 * which would turn "12ч" into a number.
 */
static const struct textlcd_range_string ascii_spans[] = {
	{ { 0x00a0, 0x017f },
	  " !cL*Y!S\"ca<--R-"     /* ¡¢£¤¥¦§¨©ª«¬ ®¯ */
	  "o+23'uP.,1o>????"      /* °±²³´µ¶·¸¹º»¼½¾¿ */
	  "AAAAAAACEEEEIIII"      /* ÀÁÂÃÄÅÆÇÈÉÊËÌÍÎÏ */
	  "DNOOOOOxOUUUUYTs"      /* ÐÑÒÓÔÕÖ×ØÙÚÛÜÝÞß */
	  "aaaaaaaceeeeiiii"      /* àáâãäåæçèéêëìíîï */
	  "dnooooo/ouuuuyty"      /* ðñòóôõö÷øùúûüýþÿ */
	  "AaAaAaCcCcCcCcDd"      /* ĀāĂăĄąĆćĈĉĊċČčĎď */
	  "DdEeEeEeEeEeGgGg"      /* ĐđĒēĔĕĖėĘęĚěĜĝĞğ */
	  "GgGgHhHhIiIiIiIi"      /* ĠġĢģĤĥĦħĨĩĪīĬĭĮį */
	  "IiIiJjKkkLlLlLlL"      /* İıĲĳĴĵĶķĸĹĺĻļĽľĿ */
	  "lLlNnNnNnnNnOoOo"      /* ŀŁłŃńŅņŇňŉŊŋŌōŎŏ */
	  "OoOoRrRrRrSsSsSs"      /* ŐőŒœŔŕŖŗŘřŚśŜŝŞş */
	  "SsTtTtTtUuUuUuUu"      /* ŠšŢţŤťŦŧŨũŪūŬŭŮů */
	  "UuUuWwYyYZzZzZzs" },   /* ŰűŲųŴŵŶŷŸŹźŻżŽžſ */
	/* Pinyin, Romanian and others from Latin Extended-B */
	{ { 0x01cd, 0x0233 },
	  "AaIiOoUuUuUuUuUu"      /* ǍǎǏǐǑǒǓǔǕǖǗǘǙǚǛǜ */
	  "?AaAaAaGgGgKkOoO"      /* ǝǞǟǠǡǢǣǤǥǦǧǨǩǪǫǬ */
	  "o??j?D?Gg??NnAaA"      /* ǭǮǯǰǱǲǳǴǵǶǷǸǹǺǻǼ */
	  "aOoAaAaEeEeIiIiO"      /* ǽǾǿȀȁȂȃȄȅȆȇȈȉȊȋȌ */
	  "oOoRrRrUuUuSsTt?"      /* ȍȎȏȐȑȒȓȔȕȖȗȘșȚțȜ */
	  "?HhNd??ZzAaEeOoO"      /* ȝȞȟȠȡȢȣȤȥȦȧȨȩȪȫȬ */
	  "oOoOoYy" },            /* ȭȮȯȰȱȲȳ */
	/* Small capitals, and raised letters */
	{ { 0x0262, 0x02b8 },
	  "G???????I???????"      /* ɢɣɤɥɦɧɨɩɪɫɬɭɮɯɰɱ */
	  "??N???????????R?"      /* ɲɳɴɵɶɷɸɹɺɻɼɽɾɿʀʁ */
	  "?????????????Y??"      /* ʂʃʄʅʆʇʈʉʊʋʌʍʎʏʐʑ */
	  "???????B??H??L??"      /* ʒʓʔʕʖʗʘʙʚʛʜʝʞʟʠʡ */
	  "??????????????h?"      /* ʢʣʤʥʦʧʨʩʪʫʬʭʮʯʰʱ */
	  "jr???wy" },            /* ʲʳʴʵʶʷʸ */
	{ { 0x02e1, 0x02e3 }, "lsx" },
	{ { 0x0384, 0x03ce },
	  "'\"A.EHI?O?YQiABG"     /* ΄΅Ά·ΈΉΊ Ό ΎΏΐΑΒΓ */
	  "DEZH?IKLMN?O?P?S"      /* ΔΕΖΗΘΙΚΛΜΝΞΟΠΡ Σ */
	  "TYFX?QIYaeniuabg"      /* ΤΥΦΧΨΩΪΫάέήίΰαβγ */
	  "dezn?ikLmv?o?pss"      /* δεζηθικλμνξοπρςσ */
	  "tufx?wiuouw" },        /* τυφχψωϊϋόύώ */
	{ { 0x0400, 0x045f },
	  "EE???SI?J??h?NU?"      /* ЀЁЂЃЄЅІЇЈЉЊЋЌЍЎЏ */
	  "A6BrDEZ3NJKLMHOn"      /* АБВГДЕЖЗИЙКЛМНОП */
	  "PCTYFX?qWS\"?b??R"     /* РСТУФХЦЧШЩЪЫЬЭЮЯ */
	  "a6Brdez3ujkLMHon"      /* абвгдежзийклмноп */
	  "pctyfx?qws\"?b??R"     /* рстуфхцчшщъыьэюя */
	  "ee???si?j??h?uu?" },   /* ѐёђѓєѕіїјљњћќѝўџ */
	/* More small capitals, and raised and lowered letters */
	{ { 0x1d00, 0x1d65 },
	  "A???CD?E??JK?M?O"      /* ᴀᴁᴂᴃᴄᴅᴆᴇᴈᴉᴊᴋᴌᴍᴎᴏ */
	  "????????P??TU???"      /* ᴐᴑᴒᴓᴔᴕᴖᴗᴘᴙᴚᴛᴜᴝᴞᴟ */
	  "VWZ?????????A?B?"      /* ᴠᴡᴢᴣᴤᴥᴦᴧᴨᴩᴪᴫᴬᴭᴮᴯ */
	  "DE?GHIJKLMN?O?PR"      /* ᴰᴱᴲᴳᴴᴵᴶᴷᴸᴹᴺᴻᴼᴽᴾᴿ */
	  "TUWa???bde???g?k"      /* ᵀᵁᵂᵃᵄᵅᵆᵇᵈᵉᵊᵋᵌᵍᵎᵏ */
	  "m?o???ptu??v????"      /* ᵐᵑᵒᵓᵔᵕᵖᵗᵘᵙᵚᵛᵜᵝᵞᵟ */
	  "??iruv" },             /* ᵠᵡᵢᵣᵤᵥ */
	/* Latin Extended Additional: Vietnamese, Welsh, transliterations */
	{ { 0x1e00, 0x1ef9 },
	  "AaBbBbBbCcDdDdDd"      /* ḀḁḂḃḄḅḆḇḈḉḊḋḌḍḎḏ */
	  "DdDdEeEeEeEeEeFf"      /* ḐḑḒḓḔḕḖḗḘḙḚḛḜḝḞḟ */
	  "GgHhHhHhHhHhIiIi"      /* ḠḡḢḣḤḥḦḧḨḩḪḫḬḭḮḯ */
	  "KkKkKkLlLlLlLlMm"      /* ḰḱḲḳḴḵḶḷḸḹḺḻḼḽḾḿ */
	  "MmMmNnNnNnNnOoOo"      /* ṀṁṂṃṄṅṆṇṈṉṊṋṌṍṎṏ */
	  "OoOoPpPpRrRrRrRr"      /* ṐṑṒṓṔṕṖṗṘṙṚṛṜṝṞṟ */
	  "SsSsSsSsSsTtTtTt"      /* ṠṡṢṣṤṥṦṧṨṩṪṫṬṭṮṯ */
	  "TtUuUuUuUuUuVvVv"      /* ṰṱṲṳṴṵṶṷṸṹṺṻṼṽṾṿ */
	  "WwWwWwWwWwXxXxYy"      /* ẀẁẂẃẄẅẆẇẈẉẊẋẌẍẎẏ */
	  "ZzZzZzhtwyas??S?"      /* ẐẑẒẓẔẕẖẗẘẙẚẛẜẝẞẟ */
	  "AaAaAaAaAaAaAaAa"      /* ẠạẢảẤấẦầẨẩẪẫẬậẮắ */
	  "AaAaAaAaEeEeEeEe"      /* ẰằẲẳẴẵẶặẸẹẺẻẼẽẾế */
	  "EeEeEeEeIiIiOoOo"      /* ỀềỂểỄễỆệỈỉỊịỌọỎỏ */
	  "OoOoOoOoOoOoOoOo"      /* ỐốỒồỔổỖỗỘộỚớỜờỞở */
	  "OoOoUuUuUuUuUuUu"      /* ỠỡỢợỤụỦủỨứỪừỬửỮữ */
	  "UuYyYyYyYy" },         /* ỰựỲỳỴỵỶỷỸỹ */
	{ { 0x2010, 0x2027 },
	  "------!_'','\"\"\"\""  /* ‐‑‒–—―‖‗‘’‚‛“”„‟ */
	  "++*>...." },           /* †‡•‣․‥…‧ */
	{ { 0x2070, 0x209c },
	  "0i??456789+-=()n"      /* ⁰ⁱ  ⁴⁵⁶⁷⁸⁹⁺⁻⁼⁽⁾ⁿ */
	  "0123456789+-=()?"      /* ₀₁₂₃₄₅₆₇₈₉₊₋₌₍₎ */
	  "aeox?hklmnpst" },      /* ₐₑₒₓₔₕₖₗₘₙₚₛₜ */
	/* Currency signs */
	{ { 0x20a1, 0x20bf },
	  "CCFLmNPRWSdEKT**"      /* ₡₢₣₤₥₦₧₨₩₪₫€₭₮₯₰ */
	  "PGAGC**TRL*MRLB" },    /* ₱₲₳₴₵₶₷₸₹₺₻₼₽₾₿ */
	/* Letter-like symbols, which fill the gaps of the mathematical alphabets */
	{ { 0x2102, 0x2149 },
	  "CC?????FgHHHh?II"      /* ℂ℃℄℅℆ℇ℈℉ℊℋℌℍℎℏℐℑ */
	  "Ll?NN??PQRRR????"      /* ℒℓ℔ℕ№℗℘ℙℚℛℜℝ℞℟℠℡ */
	  "T?Z?Q?Z?KABC?eEF"      /* ™℣ℤ℥Ω℧ℨ℩KÅℬℭ℮ℯℰℱ */
	  "?Mo????i????????"      /* Ⅎℳℴℵℶℷℸℹ℺℻ℼℽℾℿ⅀⅁ */
	  "???Ddeij" },           /* ⅂⅃⅄ⅅⅆⅇⅈⅉ */
	{ { 0x266a, 0x266f }, "dddb=#" },	/* ♪♫♬♭♮♯ */
	{ { 0x2c7c, 0x2c7d }, "jV" },		/* ⱼⱽ */
	{ { 0xa730, 0xa731 }, "FS" },		/* ꜰꜱ */
	{ { 0xa7f1, 0xa7f4 }, "SCFQ" },		/* raised */
	{ { TEXTLCD_EMOJI(0x1f311), TEXTLCD_EMOJI(0x1f317) }, "o)DDOCC" },	/* 🌑 to 🌗 */
};

struct ascii_range {
	struct textlcd_range range;
	char ascii;
};

/* One fallback for the whole range. */
static const struct ascii_range ascii_ranges[] = {
	{ { 0x005c, 0x005c }, '/' }, { { 0x007b, 0x007b }, '(' }, /* \ { */
	{ { 0x007c, 0x007c }, '!' }, { { 0x007d, 0x007d }, ')' }, /* | } */
	{ { 0x007e, 0x007e }, '-' }, { { 0x0192, 0x0192 }, 'f' }, /* ~ ƒ */
	{ { 0x01a0, 0x01a0 }, 'O' }, { { 0x01a1, 0x01a1 }, 'o' }, /* Ơ ơ */
	{ { 0x01af, 0x01af }, 'U' }, { { 0x01b0, 0x01b0 }, 'u' }, /* Ư ư */
	{ { 0x02b9, 0x02b9 }, '\'' }, { { 0x02bb, 0x02bd }, '\'' }, /* ʹ ʻ-ʽ */
	{ { 0x02c6, 0x02c6 }, '^' }, { { 0x02da, 0x02da }, 'o' }, /* ˆ ˚ */
	{ { 0x0490, 0x0491 }, 'G' }, { { 0x058f, 0x058f }, 'D' }, /* Ґ-ґ ֏ */
	{ { 0x09f3, 0x09f3 }, 'T' }, { { 0x0e3f, 0x0e3f }, 'B' }, /* ৳ ฿ */
	{ { 0x1680, 0x1680 }, ' ' }, { { 0x17db, 0x17db }, 'R' }, /* ogham space mark ៛ */
	{ { 0x1d9c, 0x1d9c }, 'c' }, { { 0x1da0, 0x1da0 }, 'f' }, /* ᶜ ᶠ */
	{ { 0x1dbb, 0x1dbb }, 'z' }, /* ᶻ */
	{ { 0x2000, 0x200a }, ' ' }, { { 0x2028, 0x2029 }, ' ' }, /* spaces separators */
	{ { 0x202f, 0x202f }, ' ' }, { { 0x2030, 0x2030 }, '%' }, /* narrow space ‰ */
	{ { 0x2032, 0x2032 }, '\'' }, { { 0x2033, 0x2033 }, '"' }, /* ′ ″ */
	{ { 0x2039, 0x2039 }, '<' }, { { 0x203a, 0x203a }, '>' }, /* ‹ › */
	{ { 0x2044, 0x2044 }, '/' }, { { 0x205f, 0x205f }, ' ' }, /* ⁄ maths space */
	{ { 0x2190, 0x2190 }, '<' }, { { 0x2191, 0x2191 }, '^' }, /* ← ↑ */
	{ { 0x2192, 0x2192 }, '>' }, { { 0x2193, 0x2193 }, 'v' }, /* → ↓ */
	{ { 0x2194, 0x2194 }, '-' }, { { 0x2195, 0x2195 }, '!' }, /* ↔ ↕ */
	{ { 0x2196, 0x2197 }, '^' }, { { 0x2198, 0x2199 }, 'v' }, /* ↖-↗ ↘-↙ */
	{ { 0x219a, 0x219b }, '/' }, { { 0x21a4, 0x21a4 }, '<' }, /* ↚-↛ ↤ */
	{ { 0x21a6, 0x21a6 }, '>' }, { { 0x21ae, 0x21ae }, '/' }, /* ↦ ↮ */
	{ { 0x21b2, 0x21b2 }, '<' }, { { 0x21b3, 0x21b3 }, '>' }, /* ↲ ↳ */
	{ { 0x21ba, 0x21bb }, '@' }, { { 0x21e4, 0x21e4 }, '<' }, /* ↺-↻ ⇤ */
	{ { 0x21e5, 0x21e5 }, '>' }, { { 0x2212, 0x2212 }, '-' }, /* ⇥ − */
	{ { 0x2215, 0x2215 }, '/' }, { { 0x2217, 0x2217 }, '*' }, /* ∕ ∗ */
	{ { 0x221a, 0x221a }, 'V' }, { { 0x2236, 0x2236 }, ':' }, /* √ ∶ */
	{ { 0x2248, 0x2248 }, '=' }, { { 0x2260, 0x2260 }, '#' }, /* ≈ ≠ */
	{ { 0x2261, 0x2261 }, '=' }, { { 0x2264, 0x2264 }, '<' }, /* ≡ ≤ */
	{ { 0x2265, 0x2265 }, '>' }, { { 0x2302, 0x2302 }, '^' }, /* ≥ ⌂ */
	{ { 0x23bb, 0x23bb }, '-' }, { { 0x23bc, 0x23bc }, '_' }, /* ⎻ ⎼ */
	{ { 0x23cf, 0x23cf }, '^' }, { { 0x23e9, 0x23e9 }, '>' }, /* ⏏ ⏩ */
	{ { 0x23ea, 0x23ea }, '<' }, { { 0x23ed, 0x23ed }, '>' }, /* ⏪ ⏭ */
	{ { 0x23ee, 0x23ee }, '<' }, { { 0x23ef, 0x23ef }, '>' }, /* ⏮ ⏯ */
	{ { 0x23f0, 0x23f0 }, '@' }, { { 0x23f8, 0x23f8 }, '"' }, /* ⏰ ⏸ */
	{ { 0x2409, 0x240d }, '^' }, { { 0x2424, 0x2424 }, '^' }, /* ␉-␍ ␤ */
	{ { 0x250c, 0x253c }, '+' }, { { 0x2551, 0x2551 }, '!' }, /* ┌-┼ ║ */
	{ { 0x2554, 0x256c }, '+' }, /* ╔-╬ */
	{ { 0x2580, 0x2580 }, '"' }, { { 0x2581, 0x2582 }, '_' }, /* ▀ ▁-▂ */
	{ { 0x2583, 0x2585 }, '=' }, { { 0x2586, 0x258c }, '#' }, /* ▃-▅ ▆-▌ */
	{ { 0x258d, 0x2590 }, '!' }, { { 0x2591, 0x2591 }, '.' }, /* ▍-▐ ░ */
	{ { 0x2592, 0x2592 }, ':' }, { { 0x2593, 0x2593 }, '#' }, /* ▒ ▓ */
	{ { 0x2595, 0x2595 }, '!' }, { { 0x2596, 0x25a0 }, '#' }, /* ▕ ▖-■ */
	{ { 0x25a1, 0x25a1 }, 'o' }, { { 0x25b2, 0x25b5 }, '^' }, /* □ ▲-▵ */
	{ { 0x25b6, 0x25bb }, '>' }, { { 0x25bc, 0x25bf }, 'v' }, /* ▶-▻ ▼-▿ */
	{ { 0x25c0, 0x25c5 }, '<' }, { { 0x25c6, 0x25c6 }, '*' }, /* ◀-◅ ◆ */
	{ { 0x25c7, 0x25c7 }, 'o' }, { { 0x25cb, 0x25cb }, 'o' }, /* ◇ ○ */
	{ { 0x25cf, 0x25cf }, '*' }, { { 0x2600, 0x2600 }, '*' }, /* ● ☀ */
	{ { 0x2601, 0x2601 }, '=' }, { { 0x2602, 0x2602 }, 'T' }, /* ☁ ☂ */
	{ { 0x2605, 0x2606 }, '*' }, { { 0x2639, 0x2639 }, '(' }, /* ★-☆ ☹ */
	{ { 0x263a, 0x263d }, ')' }, { { 0x263e, 0x263e }, 'C' }, /* ☺-☽ ☾ */
	{ { 0x2665, 0x2665 }, '*' }, { { 0x26a0, 0x26a0 }, '!' }, /* ♥ ⚠ */
	{ { 0x26a1, 0x26a1 }, 'Z' }, { { 0x26c5, 0x26c5 }, '*' }, /* ⚡ ⛅ */
	{ { 0x2713, 0x2713 }, 'v' }, { { 0x2717, 0x2717 }, 'x' }, /* ✓ ✗ */
	{ { 0x2744, 0x2744 }, '*' }, { { 0x2801, 0x28ff }, ':' }, /* ❄ braille */
	{ { 0x2c60, 0x2c60 }, 'L' }, /* Ⱡ */
	/* The kanji of a time, a date and a weekday, by their English initials */
	{ { 0x5206, 0x5206 }, 'm' }, { { 0x571f, 0x571f }, 'S' }, /* 分 土 */
	{ { 0x5e74, 0x5e74 }, 'Y' }, { { 0x65e5, 0x65e5 }, 'D' }, /* 年 日 */
	{ { 0x6642, 0x6642 }, 'h' }, { { 0x66dc, 0x66dc }, '.' }, /* 時 曜 */
	{ { 0x6708, 0x6708 }, 'M' }, { { 0x6728, 0x6728 }, 'T' }, /* 月 木 */
	{ { 0x6c34, 0x6c34 }, 'W' }, { { 0x706b, 0x706b }, 'T' }, /* 水 火 */
	{ { 0x79d2, 0x79d2 }, 's' }, { { 0x91d1, 0x91d1 }, 'F' }, /* 秒 金 */
	{ { 0xa7af, 0xa7af }, 'Q' }, /* small capital */
	{ { TEXTLCD_EMOJI(0x1f321), TEXTLCD_EMOJI(0x1f321) }, 'T' }, /* 🌡 */
	{ { TEXTLCD_EMOJI(0x1f327), TEXTLCD_EMOJI(0x1f327) }, '/' }, /* 🌧 */
	{ { TEXTLCD_EMOJI(0x1f32b), TEXTLCD_EMOJI(0x1f32b) }, '=' }, /* 🌫 */
	{ { TEXTLCD_EMOJI(0x1f3a7), TEXTLCD_EMOJI(0x1f3a7) }, 'H' }, /* 🎧 */
	{ { TEXTLCD_EMOJI(0x1f464), TEXTLCD_EMOJI(0x1f464) }, 'i' }, /* 👤 */
	{ { TEXTLCD_EMOJI(0x1f4a1), TEXTLCD_EMOJI(0x1f4a1) }, '*' }, /* 💡 */
	{ { TEXTLCD_EMOJI(0x1f4a7), TEXTLCD_EMOJI(0x1f4a7) }, 'o' }, /* 💧 */
	{ { TEXTLCD_EMOJI(0x1f4a8), TEXTLCD_EMOJI(0x1f4a8) }, '=' }, /* 💨 */
	{ { TEXTLCD_EMOJI(0x1f4f6), TEXTLCD_EMOJI(0x1f4f6) }, 'Y' }, /* 📶 */
	{ { TEXTLCD_EMOJI(0x1f4fb), TEXTLCD_EMOJI(0x1f4fb) }, 'R' }, /* 📻 */
	{ { TEXTLCD_EMOJI(0x1f500), TEXTLCD_EMOJI(0x1f500) }, 'X' }, /* 🔀 */
	{ { TEXTLCD_EMOJI(0x1f501), TEXTLCD_EMOJI(0x1f501) }, '@' }, /* 🔁 */
	{ { TEXTLCD_EMOJI(0x1f507), TEXTLCD_EMOJI(0x1f507) }, 'x' }, /* 🔇 */
	{ { TEXTLCD_EMOJI(0x1f508), TEXTLCD_EMOJI(0x1f508) }, '<' }, /* 🔈 */
	{ { TEXTLCD_EMOJI(0x1f50a), TEXTLCD_EMOJI(0x1f50a) }, '<' }, /* 🔊 */
	{ { TEXTLCD_EMOJI(0x1f50b), TEXTLCD_EMOJI(0x1f50b) }, 'B' }, /* 🔋 */
	{ { TEXTLCD_EMOJI(0x1f50c), TEXTLCD_EMOJI(0x1f50c) }, 'P' }, /* 🔌 */
	{ { TEXTLCD_EMOJI(0x1f512), TEXTLCD_EMOJI(0x1f512) }, 'L' }, /* 🔒 */
	{ { TEXTLCD_EMOJI(0x1f513), TEXTLCD_EMOJI(0x1f513) }, 'U' }, /* 🔓 */
	{ { TEXTLCD_EMOJI(0x1f514), TEXTLCD_EMOJI(0x1f514) }, '!' }, /* 🔔 */
	{ { TEXTLCD_EMOJI(0x1f525), TEXTLCD_EMOJI(0x1f525) }, '^' }, /* 🔥 */
	{ { TEXTLCD_EMOJI(0x1f610), TEXTLCD_EMOJI(0x1f610) }, '-' }, /* 😐 */
	{ { TEXTLCD_EMOJI(0x1faab), TEXTLCD_EMOJI(0x1faab) }, 'b' }, /* 🪫 */
	{ { 0xff61, 0xff61 }, '.' }, { { 0xff64, 0xff64 }, ',' }, /* ｡ ､ */
	{ { 0xff65, 0xff65 }, '.' }, { { 0xff70, 0xff70 }, '-' }, /* ･ ｰ */
};

/**
 * textlcd_nearest_ascii() - choose what to show for a character that cannot be drawn
 * @ch: the character
 *
 * Return: a character that every ROM has, so none of \ { | } ~. It is '?' if
 * nothing comes near.
 */
char textlcd_nearest_ascii(u16 ch)
{
	const struct ascii_range *range;
	const struct textlcd_range_string *span;
	u16 plain[TEXTLCD_CHAR_CELLS];

	if (ch >= FULL_WIDTH_FIRST && ch <= FULL_WIDTH_LAST)
		ch -= FULL_WIDTH_FIRST - '!';

	/* Try @ch before its homoglyph: Greek μ is m, although the micro sign is u. */
	span = textlcd_range_find(ascii_spans, ARRAY_SIZE(ascii_spans), sizeof(*ascii_spans), ch);
	if (!span) {
		ch = textlcd_lookalike(ch);
		span = textlcd_range_find(ascii_spans, ARRAY_SIZE(ascii_spans),
					  sizeof(*ascii_spans), ch);
	}
	if (span)
		return span->string[ch - span->range.first];

	range = textlcd_range_find(ascii_ranges, ARRAY_SIZE(ascii_ranges),
				   sizeof(*ascii_ranges), ch);
	if (range)
		return range->ascii;
	if (textlcd_plain_form(ch, plain))
		return plain[0];

	return ch >= ' ' && ch <= 'z' ? ch : '?';
}
