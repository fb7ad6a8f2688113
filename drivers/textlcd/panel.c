// SPDX-License-Identifier: GPL-2.0
/* Makes the glass match a screen, and repairs it. */

#include <linux/bits.h>
#include <linux/errno.h>
#include <linux/minmax.h>

#include "panel.h"
#include "selftest.h"
#include "trace.h"

/* Send what differs, to each controller in turn so that both work at once. */
static void paint(struct textlcd_panel *panel)
{
	unsigned int chip, i, longest = 0, total = 0;
	ktime_t start = ktime_get();

	for (chip = 0; chip < panel->ctl.bus->chips; chip++) {
		textlcd_update_plan(&panel->update[chip], &panel->shadow[chip], &panel->want[chip]);
		longest = max(longest, panel->update[chip].count);
		total += panel->update[chip].count;
	}

	for (i = 0; i < longest; i++)
		for (chip = 0; chip < panel->ctl.bus->chips; chip++)
			if (i < panel->update[chip].count)
				textlcd_controller_send(&panel->ctl, chip,
							panel->update[chip].ops[i]);
	textlcd_controller_finish(&panel->ctl);

	if (total && trace_textlcd_frame_enabled())
		trace_textlcd_frame(panel->ctl.id, total, ktime_sub(ktime_get(), start),
				    panel->ctl.err);
}

/* Read from @address on, and mark what is not as @expected. Returns how many are not. */
static unsigned int compare(struct textlcd_controller *ctl, unsigned int chip, u8 address,
			    const u8 *expected, bool *stale, unsigned int count)
{
	u8 mask = address & HD44780_SET_DDRAM ? 0xff : HD44780_DOTS;
	unsigned int i, wrong = 0;

	textlcd_controller_send(ctl, chip, address);
	for (i = 0; i < count; i++) {
		stale[i] = (textlcd_controller_read(ctl, chip) & mask) != expected[i];
		wrong += stale[i];
	}
	return wrong;
}

/* Returns the number of wrong bytes, counting all of DDRAM if reading does not work. */
static unsigned int verify_chip(struct textlcd_panel *panel, unsigned int chip)
{
	struct textlcd_shadow *shadow = &panel->shadow[chip];
	struct textlcd_controller *ctl = &panel->ctl;
	unsigned int i, wrong;

	/* Whatever is not read back stays in doubt. */
	textlcd_shadow_distrust(shadow);
	if (!textlcd_selftest_wiring(ctl, chip, shadow->img.function))
		return HD44780_DDRAM_SIZE;

	wrong = compare(ctl, chip, HD44780_SET_DDRAM, shadow->img.ddram, shadow->stale_ddram,
			HD44780_DDRAM_SIZE);
	for (i = 0; i < HD44780_CGRAM_SIZE; i += TEXTLCD_GLYPH_ROWS)
		if (shadow->img.used & BIT(i / TEXTLCD_GLYPH_ROWS))
			wrong += compare(ctl, chip, HD44780_SET_CGRAM | i, shadow->img.cgram + i,
					 shadow->stale_cgram + i, TEXTLCD_GLYPH_ROWS);
	return wrong;
}

/* Read the panel back, and restate what is wrong or cannot be read. */
static unsigned int verify_and_paint(struct textlcd_panel *panel)
{
	unsigned int chip, wrong, total = 0;

	for (chip = 0; chip < panel->ctl.bus->chips; chip++) {
		wrong = verify_chip(panel, chip);
		if (wrong && !total)
			panel->bad_chip = chip;
		total += wrong;
	}
	paint(panel);
	return total;
}

static void distrust_and_paint(struct textlcd_panel *panel)
{
	unsigned int chip;

	for (chip = 0; chip < panel->ctl.bus->chips; chip++)
		textlcd_shadow_distrust(&panel->shadow[chip]);
	paint(panel);
}

/* Returns false if the panel is readable and still wrong afterwards. */
static bool repair(struct textlcd_panel *panel)
{
	bool cold = !panel->working;
	struct textlcd_controller *ctl = &panel->ctl;
	unsigned int chip, damaged = 0;
	bool right = true;

	if (cold)
		for (chip = 0; chip < panel->ctl.bus->chips; chip++)
			panel->shadow[chip].img.function = panel->want[chip].function;
	textlcd_controller_start(ctl, panel->shadow[0].img.function, cold);

	/* The datasheets ask for this once. They disagree on what it leaves in DDRAM. */
	if (!panel->cleared) {
		textlcd_controller_send_all(ctl, HD44780_CONTROL);
		textlcd_controller_send_all(ctl, HD44780_CLEAR);
		panel->cleared = !ctl->err;
	}

	if (ctl->bus->readable && !cold)
		damaged = verify_and_paint(panel);
	else
		distrust_and_paint(panel);

	if (ctl->bus->readable && (cold || damaged))
		right = !verify_and_paint(panel);

	if (!cold)
		atomic_long_inc(&panel->refreshes);
	if (damaged && right && !ctl->err)
		atomic_long_inc(&panel->repairs);
	trace_textlcd_repair(ctl->id, cold, damaged, ctl->err ?: right ? 0 : -EIO);
	return right;
}

int textlcd_panel_show(struct textlcd_panel *panel, const struct textlcd_screen *s, bool refresh)
{
	struct textlcd_controller *ctl = &panel->ctl;
	bool polling = ctl->polling, right = true;
	unsigned int chip;

	for (chip = 0; chip < panel->ctl.bus->chips; chip++)
		textlcd_image_draw(&panel->want[chip], s, chip);

	if (!panel->working || refresh) {
		right = repair(panel);
	} else {
		paint(panel);
		/* A flag that seems stuck is more often a bus half a byte out of step. */
		if (polling && !ctl->polling && !ctl->err)
			right = repair(panel);
	}

	panel->working = right && !ctl->err;
	return panel->working ? 0 : -EIO;
}

int textlcd_panel_report(struct textlcd_panel *panel, struct textlcd_selftest *report)
{
	struct textlcd_controller *ctl = &panel->ctl;

	*report = (struct textlcd_selftest){ .result = TEXTLCD_TEST_PASSED };
	if (ctl->err)
		return -EIO;

	if (!panel->working)
		textlcd_selftest_diagnose(ctl, panel->bad_chip, report);
	else if (textlcd_controller_flag_lost(ctl))
		report->result = TEXTLCD_TEST_BUSY_FLAG;
	return textlcd_controller_finish(ctl) ? -EIO : 0;
}
