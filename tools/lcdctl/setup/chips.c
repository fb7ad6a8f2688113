// SPDX-License-Identifier: GPL-2.0
/* What the chips at a display's address tell of its board. */
#include <unistd.h>

#include "../system/smbus.h"
#include "chips.h"
#include "i2c.h"

#define MCP_DIRECTIONS	0x00

/* A PCF8574 has only pins, which read as the last byte written: here, the register's number. */
static bool has_registers(const struct plan *plan, int fd)
{
	return kind_uses(KIND_PLATE, plan->address) && smbus_echo(fd, MCP_DIRECTIONS, 0xff) == 0xff;
}

static void find_companions(const struct plan *plan, struct chips *chips)
{
	for (const struct board *board = boards; board->name; board++)
		if (board->companion)
			chips->companion[board->companion] = i2c_answers(plan, board->companion);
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
