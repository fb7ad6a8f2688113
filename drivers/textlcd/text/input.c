// SPDX-License-Identifier: GPL-2.0
/* Turns a stream of bytes into edits of a screen. */

#include <linux/errno.h>
#include <linux/minmax.h>
#include <linux/string.h>

#include "charlcd.h"
#include "input.h"

#define JOINER		0x200d

enum { EMOJI_NONE, EMOJI_SHOWN, EMOJI_JOINED };

/* Of emoji that are joined into one, the first stands for all. */
static bool is_joined_on(struct textlcd_input *in, u32 ch)
{
	bool joined = in->emoji == EMOJI_JOINED;

	if (ch > JOINER && textlcd_is_emoji(ch)) {
		in->emoji = EMOJI_SHOWN;
		return joined;
	}
	if (in->emoji && ch == JOINER)
		in->emoji = EMOJI_JOINED;
	else if (in->emoji && !textlcd_is_zero_width(ch))
		in->emoji = EMOJI_NONE;
	return false;
}

static void emit(struct textlcd_input *in, struct textlcd_screen *s, const u32 *chars,
		 unsigned int count)
{
	for (; count--; chars++)
		if (!is_joined_on(in, *chars))
			textlcd_terminal_feed(s, &in->terminal, *chars);
}

void textlcd_input_write(struct textlcd_input *in, struct textlcd_screen *s, const u8 *buf,
			 size_t len)
{
	u32 chars[TEXTLCD_UTF8_MAX];

	if (!len)
		return;
	textlcd_screen_dismiss_greeting(s);

	if (s->mode == TEXTLCD_MODE_TERMINAL) {
		while (len--)
			emit(in, s, chars, textlcd_decode(&in->decoder, *buf++, chars));
		return;
	}

	/* The mode may have changed under half a character. */
	textlcd_decode_flush(&in->decoder, chars);
	while (len--)
		textlcd_charlcd_feed(s, &in->terminal.esc, *buf++);
}

bool textlcd_input_end(struct textlcd_input *in, struct textlcd_screen *s)
{
	u32 chars[TEXTLCD_UTF8_MAX];
	unsigned int count = textlcd_decode_flush(&in->decoder, chars);

	if (!count || s->mode != TEXTLCD_MODE_TERMINAL)
		return false;

	emit(in, s, chars, count);
	return true;
}

void textlcd_input_message(struct textlcd_screen *s, const char *message)
{
	struct textlcd_input in = {};
	unsigned int mode = s->mode;

	textlcd_screen_reset(s);
	textlcd_screen_set_mode(s, TEXTLCD_MODE_TERMINAL);
	textlcd_input_write(&in, s, (const u8 *)message, strlen(message));
	textlcd_input_end(&in, s);
	textlcd_screen_set_mode(s, mode);
	textlcd_screen_move(s, 0, 0);
}

static bool has_several_lines(const u8 *buf, size_t len)
{
	struct textlcd_decoder decoder = {};
	u32 chars[TEXTLCD_UTF8_MAX];

	while (len--) {
		unsigned int count = textlcd_decode(&decoder, *buf++, chars);

		if (count && chars[count - 1] == '\n')
			return len;
	}
	return false;
}

int textlcd_input_row(struct textlcd_screen *s, struct textlcd_screen *scratch, unsigned int row,
		      const u8 *buf, size_t len)
{
	/* What does not fit wraps to the second row, and ends the job. */
	struct textlcd_geometry geo = {
		.rows = min_t(u32, TEXTLCD_MAX_ROWS, TEXTLCD_MAX_CELLS / s->geo.cols),
		.cols = s->geo.cols,
	};
	struct textlcd_input in = {};
	size_t i;

	if (has_several_lines(buf, len))
		return -EINVAL;

	textlcd_screen_init(scratch, &geo);
	scratch->defined = s->defined;
	for (i = 0; i < len && !scratch->pos.row; i++)
		textlcd_input_write(&in, scratch, buf + i, 1);
	if (!scratch->pos.row)
		textlcd_input_end(&in, scratch);

	textlcd_screen_dismiss_greeting(s);
	memcpy(s->cells[row], scratch->cells[0], sizeof(s->cells[row]));
	return 0;
}
