// SPDX-License-Identifier: GPL-2.0
/* Bytes to characters, one byte at a time, so that a write may end anywhere. */

#include <linux/nls.h>
#include <linux/string.h>

#include "../charset/cp1252.h"
#include "decoder.h"

#define IS_CONTINUATION(byte)	(((byte) & 0xc0) == 0x80)
#define IS_HIGH_SURROGATE(unit)	(((unit) & 0xfc00) == 0xd800)
#define IS_LOW_SURROGATE(unit)	(((unit) & 0xfc00) == 0xdc00)

/* 0 for a byte that starts no sequence of several */
static unsigned int utf8_length(u8 lead)
{
	if (lead < 0xc2 || lead > 0xf4)
		return 0;
	if (lead < 0xe0)
		return 2;
	return lead < 0xf0 ? 3 : 4;
}

/* The bytes that are held have turned out not to be UTF-8. */
static unsigned int flush_as_cp1252(struct textlcd_decoder *dec, u32 *out)
{
	unsigned int i, count = dec->count;

	for (i = 0; i < count; i++)
		out[i] = textlcd_cp1252(dec->held[i]);
	dec->count = 0;
	return count;
}

static unsigned int decode_utf8(struct textlcd_decoder *dec, u8 byte, u32 *out)
{
	unsigned int count = 0;

	if (dec->count && IS_CONTINUATION(byte) && utf8_length(dec->held[0])) {
		dec->held[dec->count++] = byte;
		if (dec->count < utf8_length(dec->held[0]))
			return 0;
		if (utf8_to_utf32(dec->held, dec->count, out) < 0)
			return flush_as_cp1252(dec, out);
		dec->count = 0;
		return 1;
	}

	if (dec->count)
		count = flush_as_cp1252(dec, out);
	if (byte < 0x80)
		out[count++] = byte;
	else if (utf8_length(byte))
		dec->held[dec->count++] = byte;
	else
		out[count++] = textlcd_cp1252(byte);
	return count;
}

static u16 held_unit(const struct textlcd_decoder *dec, unsigned int at)
{
	unsigned int big = dec->encoding == TEXTLCD_UTF16BE;

	return dec->held[at + !big] << 8 | dec->held[at + big];
}

static unsigned int decode_utf16(struct textlcd_decoder *dec, u8 byte, u32 *out)
{
	unsigned int count = 0;
	u16 unit;

	dec->held[dec->count++] = byte;
	if (dec->count % 2)
		return 0;

	unit = held_unit(dec, dec->count - 2);
	if (dec->count == 4) {
		if (IS_LOW_SURROGATE(unit)) {
			*out = 0x10000 + ((held_unit(dec, 0) & 0x3ff) << 10 | (unit & 0x3ff));
			dec->count = 0;
			return 1;
		}
		out[count++] = TEXTLCD_REPLACEMENT;
		memcpy(dec->held, dec->held + 2, 2);
	}

	dec->count = IS_HIGH_SURROGATE(unit) ? 2 : 0;
	if (!dec->count)
		out[count++] = IS_LOW_SURROGATE(unit) ? TEXTLCD_REPLACEMENT : unit;
	return count;
}

static unsigned int detect_encoding(struct textlcd_decoder *dec, u8 byte, u32 *out)
{
	/* A byte-order mark is 0xfe and 0xff, in either order. */
	if (byte >= 0xfe && !dec->count) {
		dec->held[dec->count++] = byte;
		return 0;
	}
	if (byte >= 0xfe && byte != dec->held[0]) {
		dec->encoding = byte == 0xfe ? TEXTLCD_UTF16LE : TEXTLCD_UTF16BE;
		dec->count = 0;
		return 0;
	}

	dec->encoding = TEXTLCD_UTF8;
	return decode_utf8(dec, byte, out);
}

/**
 * textlcd_decode_byte() - decode the next byte of a stream
 * @dec: the stream
 * @byte: the byte
 * @out: room for TEXTLCD_DECODER_MAX characters
 *
 * Return: how many characters the byte completed.
 */
unsigned int textlcd_decode_byte(struct textlcd_decoder *dec, u8 byte, u32 *out)
{
	switch (dec->encoding) {
	case TEXTLCD_UTF8:
		return decode_utf8(dec, byte, out);
	case TEXTLCD_UNSEEN:
		return detect_encoding(dec, byte, out);
	default:
		return decode_utf16(dec, byte, out);
	}
}

/**
 * textlcd_decoder_finish() - end a stream
 * @dec: the stream
 * @out: room for TEXTLCD_DECODER_MAX characters
 *
 * Return: how many characters were left over.
 */
unsigned int textlcd_decoder_finish(struct textlcd_decoder *dec, u32 *out)
{
	if (dec->encoding <= TEXTLCD_UTF8 || !dec->count)
		return flush_as_cp1252(dec, out);

	dec->count = 0;
	*out = TEXTLCD_REPLACEMENT;
	return 1;
}
