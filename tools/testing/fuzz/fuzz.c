// SPDX-License-Identifier: GPL-2.0
/*
 * libFuzzer target for the parsers, the screen, the glyph slots and the planner.
 *
 * An input is a series of steps, each a byte that says what to do and how many
 * of the following bytes to do it with. Two screens take the same steps, one of
 * them a byte at a time, and must stay the same.
 */

#include "tests/model.h"
#include "text/input.h"

static const struct textlcd_geometry shapes[] = {
	{ 4, 20, 1 }, { 2, 16, 1 }, { 1, 8, 1 }, { 4, 40, 2 },
	{ 1, 16, 1, 0, true }, { 4, 16, 1, 20 }, { 1, 80, 1 }, { 1, 1, 1 },
};

static struct textlcd_screen screens[2], scratch;
static struct textlcd_input inputs[2];
static struct model models[TEXTLCD_MAX_CONTROLLERS];

static void check(const char *fault)
{
	if (!fault)
		return;
	fprintf(stderr, "%s\n", fault);
	abort();
}

static void take_step(unsigned int n, u8 step, const u8 *data, size_t len)
{
	struct textlcd_screen *s = &screens[n];
	size_t i;

	switch (step) {
	case 0xf0 ... 0xf7:
		textlcd_screen_resize(s, &shapes[step & 7]);
		break;
	case 0xf8 ... 0xf9:
		textlcd_screen_set_mode(s, step & 1);
		break;
	case 0xfa ... 0xfb:
		s->rom = (s->rom + 1 + (step & 1)) % TEXTLCD_ROMS;
		break;
	case 0xfc:
		textlcd_input_end(&inputs[n], s);
		inputs[n] = (struct textlcd_input){};
		break;
	case 0xfd:
		textlcd_screen_release(s, s->pos.col % TEXTLCD_GLYPH_SLOTS);
		break;
	case 0xfe ... 0xff:
		models[0].give_up = step & 1;
		break;
	case 0xc0 ... 0xef:
		textlcd_input_row(s, &scratch, step % s->geo.rows, data, len);
		break;
	default:
		if (!n)
			textlcd_input_write(&inputs[n], s, data, len);
		for (i = 0; n && i < len; i++)
			textlcd_input_write(&inputs[n], s, data + i, 1);
	}
}

static void check_screen(const struct textlcd_screen *s)
{
	char text[TEXTLCD_MAX_COLUMNS * TEXTLCD_UTF8_MAX + 1];
	unsigned int i;

	if (memcmp(&screens[0], &screens[1], sizeof(*s)))
		check("cutting the stream changed the screen");
	if (s->pos.row >= s->geo.rows || s->pos.col >= s->geo.cols)
		check("the cursor left the screen");
	if (s->modes.header + s->modes.footer >= s->geo.rows)
		check("the scroll region has no rows");

	for (i = 0; i < s->geo.rows; i++) {
		size_t len = textlcd_screen_read_row(s, i, text);

		while (--len)
			if ((u8)text[len - 1] < ' ')
				check("a control character can be read back");
	}
	for (i = 0; i < s->geo.controllers; i++)
		check(model_show(&models[i], s, i));
}

int test_one_input(const u8 *data, size_t size) asm("LLVMFuzzerTestOneInput");

int test_one_input(const u8 *data, size_t size)
{
	const u8 *end = data + size;

	memset(inputs, 0, sizeof(inputs));
	memset(models, 0, sizeof(models));
	textlcd_screen_init(&screens[0], &shapes[0]);
	textlcd_screen_init(&screens[1], &shapes[0]);

	while (data < end) {
		u8 step = *data++;
		size_t len = step >= 0xf0 ? 0 : min_t(size_t, step & 0x3f, end - data);

		take_step(0, step, data, len);
		take_step(1, step, data, len);
		check_screen(&screens[0]);
		data += len;
	}
	return 0;
}
