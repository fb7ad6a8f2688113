// SPDX-License-Identifier: GPL-2.0
/* Screen changes as bytes. The ESC[L sequences mean the same in both modes. */
#include <err.h>
#include <errno.h>
#include <stdlib.h>
#include <string.h>
#include <sys/ioctl.h>

#include "frame.h"
#include "text.h"

#define A00_FULL_BLOCK	0xff

void frame_begin(struct frame *frame, struct lcd *lcd)
{
	*frame = (struct frame){ .lcd = lcd };
	frame->stream = open_memstream(&frame->bytes, &frame->size);
	if (!frame->stream)
		err(EXIT_FAILURE, NULL);
}

void frame_send(struct frame *frame)
{
	if (fclose(frame->stream))
		err(EXIT_FAILURE, NULL);
	lcd_write(frame->lcd, frame->bytes, frame->size);
	free(frame->bytes);
}

void frame_move(struct frame *frame, unsigned int row, unsigned int column)
{
	fprintf(frame->stream, "\033[Lx%uy%u;", column, row);
}

static void put_utf8(FILE *stream, wchar_t ch)
{
	static const unsigned char lead[] = { 0, 0xc0, 0xe0, 0xf0 };
	int more = (ch >= 0x80) + (ch >= 0x800) + (ch >= 0x10000);

	fputc(lead[more] | ch >> 6 * more, stream);
	while (more--)
		fputc(0x80 | (ch >> 6 * more & 0x3f), stream);
}

/* In charlcd mode a byte is a ROM code, unless it is a control character. */
static int charlcd_byte(struct lcd *lcd, wchar_t ch)
{
	static const char *const lacks[] = {
		[TEXTLCD_ROM_A00] = "\\~",
		[TEXTLCD_ROM_A02] = "",
		[TEXTLCD_ROM_ASCII] = "\\{|}~",
		[TEXTLCD_ROM_CYRILLIC] = "\\{|}~",
		[TEXTLCD_ROM_ST7066_0B] = "",
		[TEXTLCD_ROM_ST7032] = "\\~",
	};
	unsigned int rom = lcd->info.rom < ARRAY_SIZE(lacks) ? lcd->info.rom : TEXTLCD_ROM_ASCII;

	if (ch < 0x7f && !strchr(lacks[rom], ch))
		return ch;
	if ((ch >= RAW_CODE(0) && ch < RAW_CODE(TEXTLCD_GLYPH_SLOTS)) ||
	    (ch >= RAW_CODE(' ') && ch <= RAW_CODE(0xff)))
		return ch - RAW_CODE(0);

	errx(EXIT_FAILURE,
	     "%s: charlcd mode has no U+%04X; write terminal to /sys/class/textlcd/lcdN/mode",
	     lcd->path, (unsigned int)ch);
}

void frame_char(struct frame *frame, wchar_t ch)
{
	if (frame->lcd->info.mode == TEXTLCD_MODE_TERMINAL)
		put_utf8(frame->stream, ch);
	else
		fputc(charlcd_byte(frame->lcd, ch), frame->stream);
}

const wchar_t *frame_text(struct frame *frame, const wchar_t *text, unsigned int width, bool pad)
{
	for (; *text && text_cells(*text) <= width; text++) {
		frame_char(frame, *text);
		width -= text_cells(*text);
	}
	while (pad && width--)
		frame_char(frame, ' ');
	return text;
}

/* From the top down, as people number their own glyphs from 0. */
static int find_slot(struct frame *frame, const __u8 *rows)
{
	int vacant = -1;

	for (int slot = TEXTLCD_GLYPH_SLOTS - 1; slot >= 0; slot--) {
		struct textlcd_glyph glyph = { .slot = slot };

		if (frame->glyphs[slot] == rows)
			return slot;
		if (frame->glyphs[slot])
			continue;

		/* The lower half of a 5x10 glyph is no slot. */
		if (ioctl(frame->lcd->fd, TEXTLCD_GET_GLYPH, &glyph)) {
			if (errno != EINVAL)
				lcd_fail(frame->lcd);
			continue;
		}
		if (glyph.height == GLYPH_HEIGHT && !memcmp(glyph.rows, rows, GLYPH_HEIGHT))
			return slot;
		if (!glyph.height && vacant < 0)
			vacant = slot;
	}
	if (vacant < 0)
		errx(EXIT_FAILURE, "%s: too few free glyph slots; free some with lcdctl release",
		     frame->lcd->path);
	return vacant;
}

void frame_glyph(struct frame *frame, const __u8 *rows)
{
	int slot = find_slot(frame, rows);

	if (!frame->glyphs[slot]) {
		frame->glyphs[slot] = rows;
		fprintf(frame->stream, "\033[LG%d", slot);
		for (int row = 0; row < GLYPH_HEIGHT; row++)
			fprintf(frame->stream, "%02x", rows[row]);
		fputc(';', frame->stream);
	}
	fputc(slot, frame->stream);
}

void frame_block(struct frame *frame)
{
	static const __u8 block[GLYPH_HEIGHT] = { 31, 31, 31, 31, 31, 31, 31, 31 };

	if (frame->lcd->info.mode == TEXTLCD_MODE_TERMINAL)
		frame_char(frame, FULL_BLOCK);
	else if (frame->lcd->info.rom == TEXTLCD_ROM_A00)
		frame_char(frame, RAW_CODE(A00_FULL_BLOCK));
	else
		frame_glyph(frame, block);
}
