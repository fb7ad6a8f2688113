// SPDX-License-Identifier: GPL-2.0
/* Finds the rest of a plan out by asking what the glass shows. */
#include <err.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "../inspect/roms.h"
#include "../system/files.h"
#include "ask.h"
#include "glass.h"
#include "trial.h"
#include "wires.h"

/**
 * struct search - the hunt for a plan that can be read
 * @given: what the flags and the first questions said
 * @plan: the one being tried
 * @chips: what is on the bus
 * @saved: what setup saved before
 * @booted: what it had saved when the machine booted
 * @folder: the display in sysfs; NULL until one has been up
 * @greeting: what this try shows
 */
struct search {
	struct plan given;
	struct plan plan;
	const struct chips *chips;
	const struct plan *saved;
	const struct plan *booted;
	const char *folder;
	const char *greeting;
};

enum verdict { NOT_IT, RESIZED, FOUND };

static const char *node_of(const struct search *s)
{
	return format("/dev/%s", basename(s->folder));
}

/* The greeting, and a + in each corner. */
static bool show(struct search *s)
{
	unsigned int columns = s->plan.columns, cells = columns * s->plan.rows;
	const char *folder = trial_begin(&s->plan, s->booted);
	char *screen = format("\f %-*.*s", cells - 1, cells - 1, s->greeting);
	struct lcd lcd;

	if (!folder)
		return false;
	s->folder = folder;
	screen[1] = '+';
	screen[columns] = '+';
	screen[cells - columns + 1] = '+';
	screen[cells] = '+';

	lcd_open(&lcd, node_of(s), true);
	lcd_write(&lcd, screen, strlen(screen));
	lcd_close(&lcd);
	return true;
}

/* Keeps the change if the owner says yes to it. */
static bool try_other(struct search *s, bool *setting, const char *question)
{
	*setting = !*setting;
	if (show(s) && confirm(question))
		return true;
	*setting = !*setting;
	show(s);
	return false;
}

static bool may_flip_light(const struct search *s)
{
	return !s->given.known[ITEM_ACTIVE_LOW] && (s->plan.light || s->plan.board->low_device);
}

/* The light first: a white-on-blue panel cannot be read without it. */
static void settle_light(struct search *s)
{
	if (!may_flip_light(s) || confirm("Is the backlight on?"))
		return;

	if (trial_is_fixed(&s->plan))
		printf("Its other polarity needs a reboot, after: %s --board=%s --active-low=%s\n",
		       "sudo lcdctl setup --yes", s->plan.board->name,
		       s->plan.active_low ? "no" : "yes");
	else if (!try_other(s, &s->plan.active_low, "Is the backlight on now?"))
		puts("Then it has none, its jumper is off, or it is another board.");
}

/* The plates differ only in their light, so the text may be readable with the wrong one. */
static bool is_the_wrong_plate(const struct search *s)
{
	const struct board *board = s->plan.board;

	return board->kind == KIND_PLATE && board[1].kind == KIND_PLATE && !s->given.board &&
	       !confirm("Is the backlight on, behind the text?");
}

static enum verdict settle_size(struct search *s)
{
	struct plan *plan = &s->plan;

	if (confirm("Is there a + in each corner?"))
		return FOUND;
	if (plan->rows == 1 && plan->columns % 2 == 0 && !s->given.known[ITEM_SPLIT] &&
	    try_other(s, &plan->split, "Is there a + at each end now?"))
		return FOUND;

	s->given.known[ITEM_SIZE] = false;
	ask(&s->given, ITEM_SIZE, "Count the cells again. How many columns and rows?",
	    plan_get(plan, ITEM_SIZE));
	if (plan->kind == KIND_GPIO)
		wires_ask(&s->given, s->saved);
	return s->given.columns == plan->columns && s->given.rows == plan->rows ? NOT_IT : RESIZED;
}

/* Only the booted display can be tried, so take from it what no flag has said. */
static void follow_the_boot(struct search *s)
{
	bool same = s->plan.board == s->booted->board;

	if (!s->given.known[ITEM_ACTIVE_LOW])
		s->plan.active_low = same && s->booted->active_low;
	if (!s->given.known[ITEM_SPLIT])
		s->plan.split = s->booted->split && s->plan.rows == 1;
	if (!s->given.known[ITEM_MAP] && same)
		s->plan.map = s->booted->map;
}

static void settle_map(struct search *s)
{
	if (!s->plan.map)
		s->plan.map = s->chips->map;
	if (!s->plan.map && !s->given.board)
		puts("\nNo board that I know fits, but yours may come with a pin map.");
	if (!s->plan.map)
		ask(&s->plan, ITEM_MAP, MAP_QUESTION, plan_get(s->saved, ITEM_MAP) ?: "none");
}

static bool is_candidate(struct search *s, const struct board *board)
{
	s->plan = s->given;
	s->plan.board = board;
	if (board->kind != s->given.kind || (s->given.board && s->given.board != board) ||
	    plan_check(&s->plan))
		return false;

	if (trial_is_fixed(&s->plan))
		follow_the_boot(s);
	else if (!s->given.board && !chips_fit(s->chips, &s->plan))
		return false;
	else if (board->any_map)
		settle_map(s);
	return !board->any_map || s->plan.map;
}

static enum verdict try_board(struct search *s, const struct board *board)
{
	bool first = !s->folder;

	/* A wrong pin map can leave the glass as it is, so no two tries may look alike. */
	s->greeting = format("Hi %d", 100 + (getpid() * 37 + (int)(board - boards)) % 900);
	if (!is_candidate(s, board) || !show(s))
		return NOT_IT;

	printf("\nTrying %s.\n", board->name);
	if (is_the_wrong_plate(s))
		return NOT_IT;
	settle_light(s);
	if (first && board->kind != KIND_MODULE && !s->plan.contrast && !unattended)
		puts("Now turn the contrast knob slowly, until text or blocks show.");
	return confirm(format("Can you read \"%s\"?", s->greeting)) ? settle_size(s) : NOT_IT;
}

static void settle_rom(struct search *s)
{
	const char *seen = s->plan.board == s->saved->board ? s->saved->rom : NULL;
	struct lcd lcd;

	/* Each controller on I2C comes with one ROM. */
	if (s->plan.known[ITEM_ROM] || s->plan.kind == KIND_MODULE || unattended)
		return;

	lcd_open(&lcd, node_of(s), true);
	roms_show(&lcd);
	lcd_close(&lcd);
	ask(&s->plan, ITEM_ROM, "Which ROM is it?", seen ?: read_value(s->folder, "rom"));
	show(s);
}

const char *glass_try(struct plan *plan, const struct chips *chips, const struct plan *saved,
		      const struct plan *booted)
{
	struct search s = { .given = *plan, .chips = chips, .saved = saved, .booted = booted };
	enum verdict verdict = NOT_IT;

	for (const struct board *board = boards; board->name && verdict != FOUND;
	     board = verdict == RESIZED ? boards : board + 1)
		verdict = try_board(&s, board);

	if (!s.folder)
		return NULL;
	if (verdict != FOUND && trial_is_fixed(plan))
		errx(EXIT_FAILURE, "the boot has set this display up, so no other can be tried; %s",
		     "run lcdctl setup --remove, reboot, and start again");
	if (verdict != FOUND && chips->map)
		errx(EXIT_FAILURE, "the panel works, so turn the contrast knob from end to end, %s",
		     "check the 5 V and the backlight's jumper, and start again; nothing is saved");
	if (verdict != FOUND)
		errx(EXIT_FAILURE, "no module that I know fits, so nothing is saved; %s",
		     "check the contrast, the power and each wire");

	settle_rom(&s);
	trial_keep();
	*plan = s.plan;
	return node_of(&s);
}
