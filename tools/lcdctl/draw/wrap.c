// SPDX-License-Identifier: GPL-2.0
/* Text broken into rows at its spaces, and shown page by page. */
#include <stdlib.h>
#include <wchar.h>

#include "../commands.h"
#include "marquee.h"
#include "text.h"

/* A 20x4 page has some fourteen words. */
#define PAGE_MS		4000

static const wchar_t *skip_spaces(const wchar_t *text)
{
	while (*text == ' ')
		text = text_next(text);
	return text;
}

static const wchar_t *trim(const wchar_t *text, const wchar_t *end)
{
	while (end > text && end[-1] == ' ')
		end--;
	return end;
}

/* Return: the start of the next row. */
static const wchar_t *put_row(struct frame *frame, const wchar_t *text, unsigned int width)
{
	const wchar_t *cut = text_fit(text, width), *end = cut;

	if (*cut && *cut != '\n') {
		while (end > text && *end != ' ')
			end--;
		if (trim(text, end) == text) {
			/* An indent gives way to its word, and only then is the word cut. */
			if (*text == ' ')
				return put_row(frame, skip_spaces(text), width);
			end = cut;
		}
	}
	frame_field(frame, text, trim(text, end), width);

	/* A ligature can be wider than the row. */
	if (end == text && *end != '\n')
		end = text_next(end);
	end = skip_spaces(end);
	return end + (*end == '\n');
}

/* Return: the start of the next page. */
static const wchar_t *put_page(struct marquee *m, const wchar_t *text)
{
	frame_begin_with(&m->frame, m->lcd, FRAME_BACKGROUND | FRAME_CLAIMED);
	for (unsigned int row = 0; row < m->area.height; row++) {
		frame_move(&m->frame, row, 0);
		text = put_row(&m->frame, text, m->area.width);
	}
	frame_send(&m->frame);
	return text;
}

void cmd_wrap(struct lcd *lcd, char **args)
{
	wchar_t *text = args[0] ? text_from_arg(args[0], TEXT_LINES) :
				  text_clean(text_from_file(NULL), TEXT_OUTPUT);
	const wchar_t *next;
	struct marquee m;

	/* Blank lines at the end are not worth a page. */
	for (size_t len = wcslen(text); len && wcschr(L"\n ", text[len - 1]); len--)
		text[len - 1] = 0;

	marquee_begin(&m, lcd, lcd->area, text);
	next = put_page(&m, text);
	for (bool again = lcd->loop && *next; *next || again;) {
		marquee_rest(&m, PAGE_MS);
		next = put_page(&m, *next ? next : text);
	}
	free(text);
}
