// SPDX-License-Identifier: GPL-2.0
/* The newest lines of standard input, one to a row. */
#include "../commands.h"
#include "stream.h"
#include "text.h"

#define ROW_SIZE	(TEXTLCD_MAX_COLUMNS * (1 + TEXT_MAX_ACCENTS))

/**
 * struct row - the start of a line
 * @text: what fits
 * @length: its characters
 * @cells: its width, or more than the area's once the line has been cut
 */
struct row {
	wchar_t text[ROW_SIZE];
	unsigned int length;
	unsigned int cells;
};

/**
 * struct tail - the lines so far
 * @area: where they are shown
 * @rows: a ring, which starts out blank
 * @newest: the index of the last line
 * @used: how many rows have a line
 * @end: what ended the last line, '\n' or '\r'; 0 while it goes on
 */
struct tail {
	struct area area;
	struct row rows[TEXTLCD_MAX_ROWS];
	unsigned int newest;
	unsigned int used;
	wchar_t end;
};

static void begin_line(struct tail *tail)
{
	if (tail->end == '\n') {
		tail->newest = (tail->newest + 1) % tail->area.height;
		tail->used += tail->used < tail->area.height;
	}
	tail->rows[tail->newest].length = 0;
	tail->rows[tail->newest].cells = 0;
	tail->end = 0;
}

static bool take(void *state, wchar_t ch)
{
	struct tail *tail = state;
	bool is_end = ch == '\n' || ch == '\r';
	bool begins = tail->end == '\n' || (tail->end == '\r' && !is_end);
	struct row *row;

	if (!ch)
		return false;
	if (begins)
		begin_line(tail);
	if (is_end) {
		tail->end = ch;
		return begins;
	}

	row = &tail->rows[tail->newest];
	if (row->cells <= tail->area.width)
		row->cells += text_cells(ch);
	if (row->cells > tail->area.width)
		return begins;
	row->text[row->length++] = ch;
	return true;
}

static void draw(void *state, struct frame *frame)
{
	struct tail *tail = state;
	unsigned int height = tail->area.height;
	unsigned int oldest = tail->newest + 1 + height - tail->used;

	for (unsigned int i = 0; i < height; i++) {
		const struct row *row = &tail->rows[(oldest + i) % height];

		frame_move(frame, i, 0);
		frame_field(frame, row->text, row->text + row->length, tail->area.width);
	}
}

void cmd_tail(struct lcd *lcd, char **args)
{
	struct tail tail = { .area = lcd->area, .end = '\n' };
	struct stream stream = { take, draw, &tail, .stale = true };

	(void)args;
	stream_follow(&stream, lcd);
}
