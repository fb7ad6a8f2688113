/* SPDX-License-Identifier: GPL-2.0 */
/* Bytes to characters, a byte at a time; and characters to UTF-8. */
#ifndef TEXTLCD_DECODE_H
#define TEXTLCD_DECODE_H

#include <linux/types.h>

#define TEXTLCD_UTF8_MAX	4

/**
 * struct textlcd_decoder - a stream's encoding; all zero to start with
 * @state: what is known of it
 * @held: the bytes of an unfinished character, UTF-16 unit or mark
 * @count: how many
 * @surrogate: the first unit of a pair, or 0
 */
struct textlcd_decoder {
	u8 state;
	u8 held[TEXTLCD_UTF8_MAX];
	u8 count;
	u16 surrogate;
};

/**
 * textlcd_decode() - take the next byte
 * @dec: the decoder
 * @byte: the byte
 * @out: receives the characters that it finishes
 *
 * Return: how many there are.
 */
unsigned int textlcd_decode(struct textlcd_decoder *dec, u8 byte, u32 out[TEXTLCD_UTF8_MAX]);

/**
 * textlcd_decode_flush() - give up on an unfinished character, and on a mark
 * @dec: the decoder
 * @out: receives what can be made of its bytes
 *
 * Return: how many characters that is.
 */
unsigned int textlcd_decode_flush(struct textlcd_decoder *dec, u32 out[TEXTLCD_UTF8_MAX]);

/* Writes up to TEXTLCD_UTF8_MAX bytes, and returns how many. */
unsigned int textlcd_utf8_encode(u32 ch, char *buf);

#endif /* TEXTLCD_DECODE_H */
