// SPDX-License-Identifier: GPL-2.0
/* The commands that show text. */
#include <poll.h>
#include <stdlib.h>

#include "../args.h"
#include "../commands.h"
#include "frame.h"
#include "text.h"

/* Liquid crystal is slow: much faster than this and the letters smear. */
#define SCROLL_STEP_MS		350
#define SCROLL_MAX_MS		60000
#define SCROLL_END_STEPS	3

/* Return: whether all of the text fitted. */
static bool put(struct lcd *lcd, struct position at, const wchar_t *text, unsigned int width,
		bool pad)
{
	struct frame frame;

	frame_begin(&frame, lcd);
	frame_move(&frame, at.row, at.column);
	text = frame_text(&frame, text, width, pad);
	frame_send(&frame);
	return !*text;
}

void cmd_print(struct lcd *lcd, char **args)
{
	struct position at = arg_position(lcd, args);
	wchar_t *text = text_from_arg(args[2]);

	put(lcd, at, text, lcd->info.columns - at.column, false);
	free(text);
}

void cmd_field(struct lcd *lcd, char **args)
{
	struct position at = arg_position(lcd, args);
	unsigned int width = arg_number(args[2], "WIDTH", 1, lcd->info.columns - at.column);
	wchar_t *text = text_from_arg(args[3]);

	put(lcd, at, text, width, true);
	free(text);
}

/* The controller's own shift would move every row. */
void cmd_scroll(struct lcd *lcd, char **args)
{
	struct position at = { .row = arg_number(args[0], "ROW", 0, lcd->info.rows - 1) };
	int step_ms = args[2] ? arg_number(args[2], "MS", 1, SCROLL_MAX_MS) : SCROLL_STEP_MS;
	wchar_t *text = text_from_arg(args[1]);
	const wchar_t *first = text;
	bool done;

	do {
		done = put(lcd, at, first, lcd->info.columns, true);
		lcd_sync(lcd);
		poll(NULL, 0, first == text || done ? SCROLL_END_STEPS * step_ms : step_ms);

		/* An accent leaves with its letter. */
		while (*first && !text_cells(*++first))
			;
	} while (!done);
	free(text);
}

void cmd_show(struct lcd *lcd, char **args)
{
	wchar_t *text = text_from_file(args[0]);
	struct frame frame;

	frame_begin(&frame, lcd);
	frame_char(&frame, '\f');
	for (const wchar_t *ch = text; *ch; ch++)
		frame_char(&frame, *ch);
	frame_send(&frame);
	free(text);
}

void cmd_clear(struct lcd *lcd, char **args)
{
	(void)args;
	lcd_ioctl(lcd, TEXTLCD_CLEAR, NULL);
}
