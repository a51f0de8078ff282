// SPDX-License-Identifier: GPL-2.0
/* Windows-1252, the fallback encoding for bytes that are not valid UTF-8. */

#include "cp1252.h"

/* Bytes 0x80 to 0x9f. From there on, Windows-1252 is Latin-1. */
static const u16 cp1252_specials[] = {
	0x20ac, 0xfffd, 0x201a, 0x0192, /* € - ‚ ƒ */
	0x201e, 0x2026, 0x2020, 0x2021, /* „ … † ‡ */
	0x02c6, 0x2030, 0x0160, 0x2039, /* ˆ ‰ Š ‹ */
	0x0152, 0xfffd, 0x017d, 0xfffd, /* Œ - Ž - */
	0xfffd, 0x2018, 0x2019, 0x201c, /* - ‘ ’ “ */
	0x201d, 0x2022, 0x2013, 0x2014, /* ” • – — */
	0x02dc, 0x2122, 0x0161, 0x203a, /* ˜ ™ š › */
	0x0153, 0xfffd, 0x017e, 0x0178, /* œ - ž Ÿ */
};

/**
 * textlcd_cp1252() - decode a byte as Windows-1252
 * @byte: the byte
 *
 * Return: its character, or U+FFFD for the five bytes that have none.
 */
u16 textlcd_cp1252(u8 byte)
{
	return byte >= 0x80 && byte < 0xa0 ? cp1252_specials[byte - 0x80] : byte;
}
