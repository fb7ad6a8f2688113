// SPDX-License-Identifier: GPL-2.0
/* Following standard input, without making its writer wait for the glass at each line. */
#include <err.h>
#include <errno.h>
#include <poll.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "clock.h"
#include "stream.h"
#include "text.h"

/* Liquid crystal shows nothing that is shorter. */
#define FRAME_MS	100

/**
 * struct input - standard input
 * @decoder: its place in @bytes
 * @cleaner: its place in a line
 * @bytes: as much as a pipe holds
 */
struct input {
	struct decoder decoder;
	struct cleaner cleaner;
	unsigned char bytes[65536];
};

static void read_more(struct input *in, struct stream *stream)
{
	size_t kept = in->decoder.end - in->decoder.next;
	ssize_t size;
	wchar_t ch;

	memmove(in->bytes, in->decoder.next, kept);
	size = read(STDIN_FILENO, in->bytes + kept, sizeof(in->bytes) - kept);
	if (size < 0 && errno != EAGAIN)
		err(EXIT_FAILURE, "standard input");

	in->decoder.next = in->bytes;
	in->decoder.end = in->bytes + kept + (size > 0 ? size : 0);
	in->decoder.more = size;
	while (decode_next(&in->decoder, &ch)) {
		ch = text_clean_char(&in->cleaner, ch);
		if (ch)
			stream->stale |= stream->take(stream->state, ch);
	}
}

static void draw(struct stream *stream, struct lcd *lcd)
{
	struct frame frame;

	frame_begin_with(&frame, lcd, FRAME_BACKGROUND | FRAME_LENIENT);
	stream->draw(stream->state, &frame);
	frame_send(&frame);
	stream->stale = false;
}

void stream_follow(struct stream *stream, struct lcd *lcd)
{
	struct input in = { .decoder.more = true, .cleaner.source = TEXT_OUTPUT };
	struct pollfd readable = { .fd = STDIN_FILENO, .events = POLLIN };
	long long due = clock_ms() + FRAME_MS;

	in.decoder.next = in.bytes;
	in.decoder.end = in.bytes;
	while (in.decoder.more) {
		if (poll(&readable, 1, stream->stale ? clock_until(due) : -1) > 0)
			read_more(&in, stream);
		if (stream->stale && !clock_until(due)) {
			draw(stream, lcd);
			/* The driver would give a half-sent screen up for the next. */
			lcd_try_sync(lcd);
			due = clock_ms() + FRAME_MS;
		}
	}
	if (stream->take(stream->state, 0) || stream->stale)
		draw(stream, lcd);
}
