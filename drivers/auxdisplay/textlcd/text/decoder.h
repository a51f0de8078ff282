/* SPDX-License-Identifier: GPL-2.0 */
#ifndef TEXTLCD_DECODER_H
#define TEXTLCD_DECODER_H

#include <linux/types.h>

#define TEXTLCD_REPLACEMENT	0xfffd

/* The most characters that one byte can complete: a broken sequence of four. */
#define TEXTLCD_DECODER_MAX	4

/**
 * enum textlcd_encoding - what a stream has turned out to be
 * @TEXTLCD_UNSEEN: it may yet start with a UTF-16 byte-order mark
 * @TEXTLCD_UTF8: UTF-8, with Windows-1252 wherever it is not
 * @TEXTLCD_UTF16LE: little-endian UTF-16
 * @TEXTLCD_UTF16BE: big-endian UTF-16
 */
enum textlcd_encoding {
	TEXTLCD_UNSEEN,
	TEXTLCD_UTF8,
	TEXTLCD_UTF16LE,
	TEXTLCD_UTF16BE,
};

/**
 * struct textlcd_decoder - bytes to characters; all zeroes is a new stream
 * @encoding: of the stream
 * @count: bytes in @held
 * @held: the start of a character
 */
struct textlcd_decoder {
	enum textlcd_encoding encoding;
	u8 count;
	u8 held[TEXTLCD_DECODER_MAX];
};

/* Whether @byte is a character by itself, and need not be given to the decoder */
static inline bool textlcd_decoder_passes(const struct textlcd_decoder *dec, u8 byte)
{
	return byte < 0x80 && dec->encoding == TEXTLCD_UTF8 && !dec->count;
}

unsigned int textlcd_decode_byte(struct textlcd_decoder *dec, u8 byte, u32 *out);
unsigned int textlcd_decoder_finish(struct textlcd_decoder *dec, u32 *out);

#endif /* TEXTLCD_DECODER_H */
