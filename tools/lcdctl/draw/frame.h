/* SPDX-License-Identifier: GPL-2.0 */
/*
 * A change to the screen, gathered and then sent in one write(): the glass
 * never shows half of it, and an error on the way changes nothing.
 */
#ifndef LCDCTL_FRAME_H
#define LCDCTL_FRAME_H

#include <stdio.h>
#include <wchar.h>

#include "../lcd.h"

#define GLYPH_WIDTH	5
#define GLYPH_HEIGHT	8
#define FULL_BLOCK	0x2588

/**
 * struct frame - a change in the making
 * @lcd: the display that it is for
 * @stream: takes ASCII and escape sequences as they are
 * @bytes: the buffer behind @stream
 * @size: its length
 * @glyphs: the picture that this frame puts in each slot, or NULL
 */
struct frame {
	struct lcd *lcd;
	FILE *stream;
	char *bytes;
	size_t size;
	const __u8 *glyphs[TEXTLCD_GLYPH_SLOTS];
};

/**
 * frame_begin() - start a change
 * @frame: filled in
 * @lcd: the display
 */
void frame_begin(struct frame *frame, struct lcd *lcd);

/**
 * frame_send() - write a change to the display, and free it
 * @frame: the change
 */
void frame_send(struct frame *frame);

/**
 * frame_move() - move the cursor
 * @frame: the change
 * @row: from 0
 * @column: from 0
 */
void frame_move(struct frame *frame, unsigned int row, unsigned int column);

/**
 * frame_char() - add a character, or fail if the display's mode cannot show it
 * @frame: the change
 * @ch: a Unicode character or a RAW_CODE()
 */
void frame_char(struct frame *frame, wchar_t ch);

/**
 * frame_text() - add as much of a text as fits
 * @frame: the change
 * @text: from text_from_arg()
 * @width: the cells that it may take
 * @pad: whether to blank those that it leaves
 *
 * Return: the part that did not fit.
 */
const wchar_t *frame_text(struct frame *frame, const wchar_t *text, unsigned int width, bool pad);

/**
 * frame_glyph() - add a picture, in a slot that has it already or else a free one
 * @frame: the change
 * @rows: GLYPH_HEIGHT rows, which must outlive @frame
 */
void frame_glyph(struct frame *frame, const __u8 *rows);

/**
 * frame_block() - add a cell with every dot on, in either mode
 * @frame: the change
 */
void frame_block(struct frame *frame);

#endif /* LCDCTL_FRAME_H */
