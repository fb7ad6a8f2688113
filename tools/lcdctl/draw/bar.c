// SPDX-License-Identifier: GPL-2.0
/* Bar graphs. They are block characters, so the driver lends and frees the slots. */
#include <err.h>
#include <stdlib.h>

#include "../args.h"
#include "../commands.h"
#include "frame.h"

/* By the number of dots that are on, across and up. */
static const wchar_t across[GLYPH_WIDTH + 1] = { L' ', L'▎', L'▍', L'▋', L'▊', FULL_BLOCK };
static const wchar_t up[GLYPH_HEIGHT + 1] = {
	L' ', L'▁', L'▂', L'▃', L'▄', L'▅', L'▆', L'▇', FULL_BLOCK
};

/* How many of a bar's dots fall in one cell, counted from its foot. */
static unsigned int dots_in_cell(unsigned int dots, unsigned int cell, unsigned int cell_size)
{
	if (dots / cell_size == cell)
		return dots % cell_size;
	return dots / cell_size > cell ? cell_size : 0;
}

static void begin_bars(struct frame *frame, struct lcd *lcd)
{
	if (lcd->info.mode != TEXTLCD_MODE_TERMINAL)
		errx(EXIT_FAILURE,
		     "%s: charlcd mode has no bars; write terminal to /sys/class/textlcd/lcdN/mode",
		     lcd->path);
	frame_begin(frame, lcd);
}

void cmd_hbar(struct lcd *lcd, char **args)
{
	struct position at = arg_position(lcd, args);
	unsigned int width = arg_number(args[2], "WIDTH", 1, lcd->info.columns - at.column);
	unsigned int dots = arg_percent(args[3], width * GLYPH_WIDTH);
	struct frame frame;

	begin_bars(&frame, lcd);
	frame_move(&frame, at.row, at.column);
	for (unsigned int cell = 0; cell < width; cell++)
		frame_char(&frame, across[dots_in_cell(dots, cell, GLYPH_WIDTH)]);
	frame_send(&frame);
}

void cmd_vbar(struct lcd *lcd, char **args)
{
	struct position at = arg_position(lcd, args);
	unsigned int height = arg_number(args[2], "HEIGHT", 1, lcd->info.rows - at.row);
	unsigned int room = lcd->info.columns - at.column;
	char **percents = args + 3;
	struct frame frame;

	begin_bars(&frame, lcd);
	for (unsigned int row = 0; row < height; row++) {
		frame_move(&frame, at.row + row, at.column);
		for (unsigned int bar = 0; percents[bar]; bar++) {
			unsigned int dots = arg_percent(percents[bar], height * GLYPH_HEIGHT);

			if (bar == room)
				errx(EXIT_USAGE, "there is room for only %u bars", room);
			frame_char(&frame, up[dots_in_cell(dots, height - 1 - row, GLYPH_HEIGHT)]);
		}
	}
	frame_send(&frame);
}
