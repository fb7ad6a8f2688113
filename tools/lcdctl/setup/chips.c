// SPDX-License-Identifier: GPL-2.0
/* What the chips at a display's address tell of its board. */
#include <unistd.h>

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

static void identify_expander(const struct plan *plan, struct chips *chips)
{
	int fd = i2c_open(plan, plan->address);

	chips->registers = has_registers(plan, fd);
	close(fd);
}

struct chips chips_identify(const struct plan *plan)
{
	struct chips chips = { };

	if (plan->kind == KIND_GPIO || plan->board)
		return chips;
	if (plan->kind == KIND_MODULE)
		find_companions(plan, &chips);
	else
		identify_expander(plan, &chips);
	return chips;
}

bool chips_fit(const struct chips *chips, const struct board *board)
{
	return board->registers == chips->registers &&
	       (!board->companion || chips->companion[board->companion]);
}
