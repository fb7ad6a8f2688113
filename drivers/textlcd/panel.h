/* SPDX-License-Identifier: GPL-2.0 */
/* Makes the glass match a screen, and repairs it. For one thread at a time. */
#ifndef TEXTLCD_PANEL_H
#define TEXTLCD_PANEL_H

#include "controller.h"
#include "update.h"

/**
 * enum textlcd_panel_state - how far a panel can be trusted
 * @TEXTLCD_PANEL_NEW: it has never been started
 * @TEXTLCD_PANEL_LOST: it failed, or may have been without power
 * @TEXTLCD_PANEL_WORKING: it holds its shadows, but for noise
 */
enum textlcd_panel_state {
	TEXTLCD_PANEL_NEW,
	TEXTLCD_PANEL_LOST,
	TEXTLCD_PANEL_WORKING,
};

/**
 * struct textlcd_panel - a panel; all zero but for @ctl's settings to start with
 * @ctl: its controllers
 * @state: how far it can be trusted
 * @bad_chip: the controller that last gave wrong answers
 * @want: what each controller should hold
 * @shadow: what each is believed to hold
 * @update: the way from one to the other
 * @refreshes: times that it was resynchronised while working
 * @repairs: those of them that read back wrong text or glyphs
 */
struct textlcd_panel {
	struct textlcd_controller ctl;
	enum textlcd_panel_state state;
	unsigned int bad_chip;
	struct textlcd_image want[TEXTLCD_MAX_CHIPS];
	struct textlcd_shadow shadow[TEXTLCD_MAX_CHIPS];
	struct textlcd_update update[TEXTLCD_MAX_CHIPS];
	atomic_long_t refreshes;
	atomic_long_t repairs;
};

/**
 * textlcd_panel_show() - bring the glass up to date
 * @panel: the panel; it is started first unless it is working
 * @s: what to show
 * @refresh: also resynchronise, and verify or restate everything
 *
 * Return: 0 once the glass has it. Otherwise -EIO, and &textlcd_controller.err
 * has the bus's error, or 0 if it was the panel that answered wrongly.
 */
int textlcd_panel_show(struct textlcd_panel *panel, const struct textlcd_screen *s, bool refresh);

/**
 * textlcd_panel_lose() - have the next update start from cold
 * @panel: the panel
 */
void textlcd_panel_lose(struct textlcd_panel *panel);

/**
 * textlcd_panel_report() - say what the last refresh found, and look for the cause
 * @panel: a readable panel, just refreshed
 * @report: receives the finding
 *
 * Return: 0, or -EIO on a bus error.
 */
int textlcd_panel_report(struct textlcd_panel *panel, struct textlcd_selftest *report);

#endif /* TEXTLCD_PANEL_H */
