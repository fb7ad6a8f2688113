// SPDX-License-Identifier: GPL-2.0
/* What the chips at a display's address tell of its board. */
#include <string.h>
#include <unistd.h>

#include "../system/backpack.h"
#include "../system/files.h"
#include "../system/smbus.h"
#include "ask.h"
#include "chips.h"
#include "i2c.h"

#define MCP_DIRECTIONS	0x00

/* A PCF8574 has only pins, which read as the last byte written: here, the register's number. */
static bool has_registers(const struct plan *plan, int fd)
{
	return kind_uses(KIND_PLATE, plan->address) && smbus_echo(fd, MCP_DIRECTIONS, 0xff) == 0xff;
}

static bool is_companion(const struct plan *plan, const struct board *board)
{
	if (!board->companion || !i2c_answers(plan, board->companion))
		return false;
	printf("\nSomething answers at %#x too. That is the backlight of a %s,\nor else %s.\n",
	       board->companion, board->name, address_neighbours(board->companion));
	return confirm(format("Is %#x part of the display, and may I write to it?",
			      board->companion));
}

static void find_companions(const struct plan *plan, struct chips *chips)
{
	for (const struct board *board = boards; board->name; board++)
		chips->companion[board->companion] = is_companion(plan, board);
}

/* The boards that people have come first: a wrong map drives pins against the panel. */
static const char *find_map(int fd)
{
	const char *tried = "";

	for (const struct board *board = boards; board->name; board++) {
		if (!board->map || strstr(tried, board->map))
			continue;
		if (backpack_fits(fd, board->map))
			return board->map;
		tried = format("%s %s", tried, board->map);
	}
	return backpack_search(fd);
}

static const char *ask_panel(const struct plan *plan, int fd)
{
	const char *map = plan->map ?: plan->board ? plan->board->map : NULL;

	if (!map)
		map = find_map(fd);
	else if (!backpack_fits(fd, map))
		map = NULL;

	if (map)
		puts("The panel answers, and works.");
	else
		puts("The backpack answers but the panel does not: check its solder joints.\n"
		     "That is no fault if its R/W is grounded, so I will try it all the same.");
	return map;
}

static void identify_expander(const struct plan *plan, struct chips *chips)
{
	int fd = i2c_open(plan, plan->address);

	chips->registers = plan->board ? plan->board->registers : has_registers(plan, fd);
	if (plan->kind == KIND_BACKPACK && !chips->registers && !plan_is_large(plan))
		chips->map = ask_panel(plan, fd);
	close(fd);
}

struct chips chips_identify(const struct plan *plan)
{
	struct chips chips = { };

	if (plan->kind == KIND_BACKPACK || plan->kind == KIND_PLATE)
		identify_expander(plan, &chips);
	else if (plan->kind == KIND_MODULE && !plan->board)
		find_companions(plan, &chips);
	return chips;
}

static bool has_a_name(const char *map)
{
	for (const struct board *board = boards; board->name; board++)
		if (board->map && !strcmp(board->map, map))
			return true;
	return false;
}

bool chips_fit(const struct chips *chips, const struct plan *plan)
{
	const struct board *board = plan->board;

	if (board->registers != chips->registers ||
	    (board->companion && !chips->companion[board->companion]))
		return false;
	if (!chips->map || plan->map || board->large)
		return true;
	return board->any_map ? !has_a_name(chips->map) : !strcmp(board->map, chips->map);
}
