// SPDX-License-Identifier: GPL-2.0
/* Homoglyphs: characters that look the same, and so share a ROM code or a glyph slot. */

#include "../compat.h"
#include "lookalike.h"
#include "table.h"
#include "unicode.h"
#include "variants.h"

/* All that textlcd_plain_variant() knows lies between these. */
#define VARIANTS_FIRST	0x2190
#define VARIANTS_LAST	0x2bff

struct lookalike {
	u16 ch;
	u16 shape;
};

#define LETTERS_FIRST	0x370
#define LETTERS_END	0x500
#define LETTER(ch)	((ch) - LETTERS_FIRST)

/* Indexed directly, since whole pages are made of these. 0 is a letter with a shape of its own. */
static const u16 letter_shapes[LETTER(LETTERS_END)] = {
	/* Greek */
	[LETTER(0x37e)] = ';', [LETTER(0x387)] = 0x00b7, [LETTER(0x391)] = 'A', /* ; · Α */
	[LETTER(0x392)] = 'B', [LETTER(0x395)] = 'E', [LETTER(0x396)] = 'Z', /* Β Ε Ζ */
	[LETTER(0x397)] = 'H', [LETTER(0x399)] = 'I', [LETTER(0x39a)] = 'K', /* Η Ι Κ */
	[LETTER(0x39c)] = 'M', [LETTER(0x39d)] = 'N', [LETTER(0x39f)] = 'O', /* Μ Ν Ο */
	[LETTER(0x3a1)] = 'P', [LETTER(0x3a4)] = 'T', [LETTER(0x3a5)] = 'Y', /* Ρ Τ Υ */
	[LETTER(0x3a7)] = 'X', [LETTER(0x3aa)] = 0x00cf, [LETTER(0x3ab)] = 0x0178, /* Χ Ϊ Ϋ */
	[LETTER(0x3ba)] = 0x0138, [LETTER(0x3bc)] = 0x00b5, [LETTER(0x3bf)] = 'o', /* κ μ ο */
	[LETTER(0x3cc)] = 0x00f3, [LETTER(0x3f4)] = 0x0398, /* ό ϴ */
	/* Cyrillic */
	[LETTER(0x400)] = 0x00c8, [LETTER(0x401)] = 0x00cb, [LETTER(0x405)] = 'S', /* Ѐ Ё Ѕ */
	[LETTER(0x406)] = 'I', [LETTER(0x407)] = 0x00cf, [LETTER(0x408)] = 'J', /* І Ї Ј */
	[LETTER(0x410)] = 'A', [LETTER(0x412)] = 'B', [LETTER(0x413)] = 0x0393, /* А В Г */
	[LETTER(0x415)] = 'E', [LETTER(0x41a)] = 'K', [LETTER(0x41c)] = 'M', /* Е К М */
	[LETTER(0x41d)] = 'H', [LETTER(0x41e)] = 'O', [LETTER(0x41f)] = 0x03a0, /* Н О П */
	[LETTER(0x420)] = 'P', [LETTER(0x421)] = 'C', [LETTER(0x422)] = 'T', /* Р С Т */
	[LETTER(0x424)] = 0x03a6, [LETTER(0x425)] = 'X', [LETTER(0x430)] = 'a', /* Ф Х а */
	[LETTER(0x435)] = 'e', [LETTER(0x43a)] = 0x0138, [LETTER(0x43e)] = 'o', /* е к о */
	[LETTER(0x440)] = 'p', [LETTER(0x441)] = 'c', [LETTER(0x443)] = 'y', /* р с у */
	[LETTER(0x445)] = 'x', [LETTER(0x450)] = 0x00e8, [LETTER(0x451)] = 0x00eb, /* х ѐ ё */
	[LETTER(0x455)] = 's', [LETTER(0x456)] = 'i', [LETTER(0x457)] = 0x00ef, /* ѕ і ї */
	[LETTER(0x458)] = 'j', [LETTER(0x45b)] = 0x0127, /* ј ћ */
};

/* Sorted by .ch. The font and the ROM tables hold only shapes, and no shape has another. */
static const struct lookalike lookalikes[] = {
	/* Latin */
	{ 0x00a0, ' ' }, { 0x0110, 0x00d0 }, { 0x02dc, '~' }, /* NBSP Đ ˜ */
	/* Currency signs: those that are not in the font are ¤, or ₨ for a rupee. */
	{ 0x060b, 0x00a4 }, { 0x07fe, 0x00a4 }, { 0x07ff, 0x00a4 }, /* afghani dorome taman */
	{ 0x09f2, 0x20a8 }, { 0x09fb, 0x00a4 }, { 0x0af1, 0x20a8 }, /* ৲ ৻ ૱ */
	{ 0x0bf9, 0x20a8 }, /* ௹ */
	/* Signs. Five columns of dots cannot tell all eighths of a block apart. */
	{ 0x20a0, 0x00a4 }, { 0x20a4, 0x00a3 }, { 0x20af, 0x00a4 }, /* ₠ ₤ ₯ */
	{ 0x20b0, 0x00a4 }, { 0x20b6, 0x00a4 }, { 0x20b7, 0x00a4 }, /* ₰ ₶ ₷ */
	{ 0x20bb, 0x00a4 }, { 0x20c0, 0x00a4 }, { 0x2126, 0x03a9 }, /* ₻ som Ω */
	{ 0x212a, 'K' }, { 0x212b, 0x00c5 }, { 0x2206, 0x0394 }, /* K Å ∆ */
	{ 0x220f, 0x03a0 }, { 0x2211, 0x03a3 }, { 0x2219, 0x00b7 }, /* ∏ ∑ ∙ */
	{ 0x2223, '|' }, { 0x223c, '~' }, { 0x22c5, 0x00b7 }, /* ∣ ∼ ⋅ */
	{ 0x231a, 0x23f0 }, { 0x23ba, 0x00af }, { 0x23bd, '_' }, /* ⌚ ⎺ ⎽ */
	{ 0x23ce, 0x21b2 }, { 0x23f1, 0x23f0 }, { 0x23f2, 0x23f0 }, /* ⏎ ⏱ ⏲ */
	{ 0x23f4, 0x25c0 }, { 0x23f5, 0x25b6 }, { 0x23f6, 0x25b2 }, /* ⏴ ⏵ ⏶ */
	{ 0x23f7, 0x25bc }, { 0x23f9, 0x25a0 }, { 0x23fa, 0x25cf }, /* ⏷ ⏹ ⏺ */
	{ 0x2589, 0x258a }, { 0x258b, 0x258c }, { 0x258e, 0x258f }, /* ▉ ▋ ▎ */
	{ 0x2594, 0x00af }, { 0x25b4, 0x25b2 }, { 0x25b8, 0x25b6 }, /* ▔ ▴ ▸ */
	{ 0x25ba, 0x25b6 }, { 0x25be, 0x25bc }, { 0x25c2, 0x25c0 }, /* ► ▾ ◂ */
	{ 0x25c4, 0x25c0 }, { 0x25ca, 0x25c7 }, { 0x2603, 0x2744 }, /* ◄ ◊ ☃ */
	{ 0x2607, 0x26a1 }, { 0x2611, 0x2713 }, { 0x2614, 0x2602 }, /* ☇ ☑ ☔ */
	{ 0x263b, 0x263a }, { 0x263c, 0x2600 }, { 0x2661, 0x2665 }, /* ☻ ☼ ♡ */
	{ 0x2662, 0x25c7 }, { 0x2666, 0x25c6 }, { 0x2669, 0x266a }, /* ♢ ♦ ♩ */
	{ 0x26aa, 0x25cb }, { 0x26ab, 0x25cf }, { 0x26c4, 0x2744 }, /* ⚪ ⚫ ⛄ */
	{ 0x26c6, TEXTLCD_EMOJI(0x1f327) }, /* ⛆ */
	{ 0x26c8, 0x26a1 }, { 0x2705, 0x2713 }, { 0x2714, 0x2713 }, /* ⛈ ✅ ✔ */
	{ 0x2715, 0x2717 }, { 0x2716, 0x2717 }, { 0x2718, 0x2717 }, /* ✕ ✖ ✘ */
	{ 0x2728, 0x2605 }, { 0x2745, 0x2744 }, { 0x2746, 0x2744 }, /* ✨ ❅ ❆ */
	{ 0x274c, 0x2717 }, { 0x2755, '!' }, { 0x2757, '!' }, /* ❌ ❕ ❗ */
	{ 0x2764, 0x2665 }, { 0x276c, '<' }, { 0x276d, '>' }, /* ❤ ❬ ❭ */
	{ 0x276e, '<' }, { 0x276f, '>' }, { 0x2770, '<' }, /* ❮ ❯ ❰ */
	{ 0x2771, '>' }, { 0x2800, ' ' }, { 0x2b1b, 0x25a0 }, /* ❱ blank ⬛ */
	{ 0x2b1c, 0x25a1 }, { 0x2b50, 0x2605 }, { 0x2bec, 0x2190 }, /* ⬜ ⭐ ⯬ */
	{ 0x2bed, 0x2191 }, { 0x2bee, 0x2192 }, { 0x2bef, 0x2193 }, /* ⯭ ⯮ ⯯ */
	/* Full-width katakana and signs: in one cell they are the half-width ones. */
	{ 0x3000, ' ' }, { 0x3001, 0xff64 }, { 0x3002, 0xff61 }, /* space 、 。 */
	{ 0x3008, '<' }, { 0x3009, '>' }, { 0x300c, 0xff62 }, /* 〈 〉 「 */
	{ 0x300d, 0xff63 }, { 0x300e, 0xff62 }, { 0x300f, 0xff63 }, /* 」 『 』 */
	{ 0x3010, '[' }, { 0x3011, ']' }, { 0x3014, '[' }, /* 【 】 〔 */
	{ 0x3015, ']' }, { 0x301c, '~' }, { 0x309b, 0xff9e }, /* 〕 〜 ゛ */
	{ 0x309c, 0xff9f }, { 0x30a0, '=' }, { 0x30a1, 0xff67 }, /* ゜ ゠ ァ */
	{ 0x30a2, 0xff71 }, { 0x30a3, 0xff68 }, { 0x30a4, 0xff72 }, /* ア ィ イ */
	{ 0x30a5, 0xff69 }, { 0x30a6, 0xff73 }, { 0x30a7, 0xff6a }, /* ゥ ウ ェ */
	{ 0x30a8, 0xff74 }, { 0x30a9, 0xff6b }, { 0x30aa, 0xff75 }, /* エ ォ オ */
	{ 0x30ab, 0xff76 }, { 0x30ad, 0xff77 }, { 0x30af, 0xff78 }, /* カ キ ク */
	{ 0x30b1, 0xff79 }, { 0x30b3, 0xff7a }, { 0x30b5, 0xff7b }, /* ケ コ サ */
	{ 0x30b7, 0xff7c }, { 0x30b9, 0xff7d }, { 0x30bb, 0xff7e }, /* シ ス セ */
	{ 0x30bd, 0xff7f }, { 0x30bf, 0xff80 }, { 0x30c1, 0xff81 }, /* ソ タ チ */
	{ 0x30c3, 0xff6f }, { 0x30c4, 0xff82 }, { 0x30c6, 0xff83 }, /* ッ ツ テ */
	{ 0x30c8, 0xff84 }, { 0x30ca, 0xff85 }, { 0x30cb, 0xff86 }, /* ト ナ ニ */
	{ 0x30cc, 0xff87 }, { 0x30cd, 0xff88 }, { 0x30ce, 0xff89 }, /* ヌ ネ ノ */
	{ 0x30cf, 0xff8a }, { 0x30d2, 0xff8b }, { 0x30d5, 0xff8c }, /* ハ ヒ フ */
	{ 0x30d8, 0xff8d }, { 0x30db, 0xff8e }, { 0x30de, 0xff8f }, /* ヘ ホ マ */
	{ 0x30df, 0xff90 }, { 0x30e0, 0xff91 }, { 0x30e1, 0xff92 }, /* ミ ム メ */
	{ 0x30e2, 0xff93 }, { 0x30e3, 0xff6c }, { 0x30e4, 0xff94 }, /* モ ャ ヤ */
	{ 0x30e5, 0xff6d }, { 0x30e6, 0xff95 }, { 0x30e7, 0xff6e }, /* ュ ユ ョ */
	{ 0x30e8, 0xff96 }, { 0x30e9, 0xff97 }, { 0x30ea, 0xff98 }, /* ヨ ラ リ */
	{ 0x30eb, 0xff99 }, { 0x30ec, 0xff9a }, { 0x30ed, 0xff9b }, /* ル レ ロ */
	{ 0x30ee, 0xff9c }, { 0x30ef, 0xff9c }, { 0x30f0, 0xff72 }, /* ヮ ワ ヰ */
	{ 0x30f1, 0xff74 }, { 0x30f2, 0xff66 }, { 0x30f3, 0xff9d }, /* ヱ ヲ ン */
	{ 0x30f5, 0xff76 }, { 0x30f6, 0xff79 }, { 0x30fb, 0xff65 }, /* ヵ ヶ ・ */
	{ 0x30fc, 0xff70 }, { 0x30fd, 0xff64 }, /* ー ヽ */
	/* North Indic */
	{ 0xa838, 0x20a8 }, /* rupee */
	/* Small, full-width and half-width forms */
	{ 0xfdfc, 0x00a4 }, { 0xfe69, '$' }, { 0xff5e, '~' }, /* rial ﹩ ～ */
	{ 0xffe0, 0x00a2 }, { 0xffe1, 0x00a3 }, { 0xffe5, 0x00a5 }, /* ￠ ￡ ￥ */
	{ 0xffe6, 0x20a9 }, { 0xffe9, 0x2190 }, { 0xffea, 0x2191 }, /* ￦ ￩ ￪ */
	{ 0xffeb, 0x2192 }, { 0xffec, 0x2193 }, /* ￫ ￬ */
};

struct emoji_family {
	struct textlcd_range range;
	u16 shape;
};

#define EMOJI_RANGE(first, last)	{ TEXTLCD_EMOJI(first), TEXTLCD_EMOJI(last) }

/* Related emoji share a picture. Sorted. */
static const struct emoji_family emoji_families[] = {
	{ EMOJI_RANGE(0x1f300, 0x1f300), TEXTLCD_EMOJI(0x1f4a8) }, /* 🌀 as 💨 */
	{ EMOJI_RANGE(0x1f301, 0x1f301), TEXTLCD_EMOJI(0x1f32b) }, /* 🌁 as 🌫 */
	{ EMOJI_RANGE(0x1f302, 0x1f302), 0x2602 }, /* 🌂 as ☂ */
	{ EMOJI_RANGE(0x1f312, 0x1f312), 0x263d }, /* 🌒 as ☽ */
	{ EMOJI_RANGE(0x1f318, 0x1f319), 0x263e }, /* 🌘-🌙 as ☾ */
	{ EMOJI_RANGE(0x1f31a, 0x1f31a), TEXTLCD_EMOJI(0x1f311) }, /* 🌚 as 🌑 */
	{ EMOJI_RANGE(0x1f31b, 0x1f31b), 0x263d }, /* 🌛 as ☽ */
	{ EMOJI_RANGE(0x1f31c, 0x1f31c), 0x263e }, /* 🌜 as ☾ */
	{ EMOJI_RANGE(0x1f31d, 0x1f31d), TEXTLCD_EMOJI(0x1f315) }, /* 🌝 as 🌕 */
	{ EMOJI_RANGE(0x1f31e, 0x1f31e), 0x2600 }, /* 🌞 as ☀ */
	{ EMOJI_RANGE(0x1f31f, 0x1f31f), 0x2605 }, /* 🌟 as ★ */
	{ EMOJI_RANGE(0x1f324, 0x1f324), 0x26c5 }, /* 🌤 as ⛅ */
	{ EMOJI_RANGE(0x1f325, 0x1f325), 0x2601 }, /* 🌥 as ☁ */
	{ EMOJI_RANGE(0x1f326, 0x1f326), TEXTLCD_EMOJI(0x1f327) }, /* 🌦 as 🌧 */
	{ EMOJI_RANGE(0x1f328, 0x1f328), 0x2744 }, /* 🌨 as ❄ */
	{ EMOJI_RANGE(0x1f329, 0x1f329), 0x26a1 }, /* 🌩 as ⚡ */
	{ EMOJI_RANGE(0x1f32a, 0x1f32a), TEXTLCD_EMOJI(0x1f4a8) }, /* 🌪 as 💨 */
	{ EMOJI_RANGE(0x1f32c, 0x1f32c), TEXTLCD_EMOJI(0x1f4a8) }, /* 🌬 as 💨 */
	{ EMOJI_RANGE(0x1f343, 0x1f343), TEXTLCD_EMOJI(0x1f4a8) }, /* 🍃 as 💨 */
	{ EMOJI_RANGE(0x1f3b5, 0x1f3b5), 0x266a }, /* 🎵 as ♪ */
	{ EMOJI_RANGE(0x1f3b6, 0x1f3bc), 0x266b }, /* 🎶-🎼 as ♫ */
	{ EMOJI_RANGE(0x1f3e0, 0x1f3e1), 0x2302 }, /* 🏠-🏡 as ⌂ */
	{ EMOJI_RANGE(0x1f465, 0x1f46d), TEXTLCD_EMOJI(0x1f464) }, /* 👥-👭 as 👤 */
	{ EMOJI_RANGE(0x1f474, 0x1f476), TEXTLCD_EMOJI(0x1f464) }, /* 👴-👶 as 👤 */
	{ EMOJI_RANGE(0x1f493, 0x1f49f), 0x2665 }, /* 💓-💟 as ♥ */
	{ EMOJI_RANGE(0x1f4a6, 0x1f4a6), TEXTLCD_EMOJI(0x1f4a7) }, /* 💦 as 💧 */
	{ EMOJI_RANGE(0x1f4b2, 0x1f4b2), '$' }, /* 💲 as $ */
	{ EMOJI_RANGE(0x1f502, 0x1f502), TEXTLCD_EMOJI(0x1f501) }, /* 🔂 as 🔁 */
	{ EMOJI_RANGE(0x1f503, 0x1f503), 0x21bb }, /* 🔃 as ↻ */
	{ EMOJI_RANGE(0x1f504, 0x1f504), 0x21ba }, /* 🔄 as ↺ */
	{ EMOJI_RANGE(0x1f506, 0x1f506), 0x2600 }, /* 🔆 as ☀ */
	{ EMOJI_RANGE(0x1f509, 0x1f509), TEXTLCD_EMOJI(0x1f50a) }, /* 🔉 as 🔊 */
	{ EMOJI_RANGE(0x1f510, 0x1f510), TEXTLCD_EMOJI(0x1f512) }, /* 🔐 as 🔒 */
	{ EMOJI_RANGE(0x1f53c, 0x1f53c), 0x25b2 }, /* 🔼 as ▲ */
	{ EMOJI_RANGE(0x1f53d, 0x1f53d), 0x25bc }, /* 🔽 as ▼ */
	{ EMOJI_RANGE(0x1f550, 0x1f567), 0x23f0 }, /* 🕐-🕧 as ⏰ */
	{ EMOJI_RANGE(0x1f5a4, 0x1f5a4), 0x2665 }, /* 🖤 as ♥ */
	{ EMOJI_RANGE(0x1f5f2, 0x1f5f2), 0x26a1 }, /* 🗲 as ⚡ */
	{ EMOJI_RANGE(0x1f600, 0x1f60e), 0x263a }, /* 😀-😎 as ☺ */
	{ EMOJI_RANGE(0x1f611, 0x1f611), TEXTLCD_EMOJI(0x1f610) }, /* 😑 as 😐 */
	{ EMOJI_RANGE(0x1f612, 0x1f616), 0x2639 }, /* 😒-😖 as ☹ */
	{ EMOJI_RANGE(0x1f617, 0x1f61d), 0x263a }, /* 😗-😝 as ☺ */
	{ EMOJI_RANGE(0x1f61e, 0x1f62b), 0x2639 }, /* 😞-😫 as ☹ */
	{ EMOJI_RANGE(0x1f62d, 0x1f62d), 0x2639 }, /* 😭 as ☹ */
	{ EMOJI_RANGE(0x1f636, 0x1f636), TEXTLCD_EMOJI(0x1f610) }, /* 😶 as 😐 */
	{ EMOJI_RANGE(0x1f641, 0x1f641), 0x2639 }, /* 🙁 as ☹ */
	{ EMOJI_RANGE(0x1f642, 0x1f642), 0x263a }, /* 🙂 as ☺ */
	{ EMOJI_RANGE(0x1f6ce, 0x1f6ce), TEXTLCD_EMOJI(0x1f514) }, /* 🛎 as 🔔 */
	{ EMOJI_RANGE(0x1f90d, 0x1f90e), 0x2665 }, /* 🤍-🤎 as ♥ */
	{ EMOJI_RANGE(0x1f917, 0x1f917), 0x263a }, /* 🤗 as ☺ */
	{ EMOJI_RANGE(0x1f923, 0x1f923), 0x263a }, /* 🤣 as ☺ */
	{ EMOJI_RANGE(0x1f929, 0x1f929), 0x263a }, /* 🤩 as ☺ */
	{ EMOJI_RANGE(0x1f970, 0x1f970), 0x263a }, /* 🥰 as ☺ */
	{ EMOJI_RANGE(0x1f973, 0x1f973), 0x263a }, /* 🥳 as ☺ */
	{ EMOJI_RANGE(0x1f9d1, 0x1f9d4), TEXTLCD_EMOJI(0x1f464) }, /* 🧑-🧔 as 👤 */
	{ EMOJI_RANGE(0x1f9e1, 0x1f9e1), 0x2665 }, /* 🧡 as ♥ */
	{ EMOJI_RANGE(0x1fa75, 0x1fa77), 0x2665 }, /* 🩵-🩷 as ♥ */
};

static u16 emoji_shape(u16 cell)
{
	const struct emoji_family *family;

	family = textlcd_range_find(emoji_families, ARRAY_SIZE(emoji_families),
				    sizeof(*emoji_families), cell);
	return family ? family->shape : cell;
}

/**
 * textlcd_lookalike() - map a character to its canonical homoglyph
 * @ch: the character
 *
 * Return: the character under which the font and the ROM tables list the shape
 * of @ch. For most characters that is @ch itself.
 */
u16 textlcd_lookalike(u16 ch)
{
	const struct lookalike *found;
	u16 key = ch;

	if (ch < lookalikes[0].ch)
		return ch;
	if (ch >= LETTERS_FIRST && ch < LETTERS_END)
		return letter_shapes[LETTER(ch)] ?: ch;
	if (textlcd_is_emoji_cell(ch))
		return emoji_shape(ch);
	/* No ROM has hiragana, so they are spelt in katakana. */
	if (textlcd_is_hiragana(ch))
		key += TEXTLCD_KANA_DISTANCE;

	found = textlcd_table_floor(lookalikes, ARRAY_SIZE(lookalikes), sizeof(*lookalikes), key);
	if (found->ch == key)
		return found->shape;
	return ch >= VARIANTS_FIRST && ch <= VARIANTS_LAST ? textlcd_plain_variant(ch) : ch;
}
