// SPDX-License-Identifier: GPL-2.0
/* The instruction set, from the tables of the ST7066U and KS0066 datasheets. */

#include <linux/bitops.h>
#include <linux/string.h>

#include "chip.h"

#define LINE_LENGTH	(LCDSIM_DDRAM_SIZE / 2)
#define SECOND_LINE	0x40

void lcdsim_chip_reset(struct lcdsim_chip *chip)
{
	/* The reset circuit runs: function set, display off, clear, entry mode, home. */
	static const u8 sequence[] = { 0x30, 0x08, 0x01, 0x06, 0x02 };
	unsigned int i;

	for (i = 0; i < sizeof(sequence); i++)
		lcdsim_chip_execute(chip, sequence[i]);
}

u8 *lcdsim_chip_ram(struct lcdsim_chip *chip)
{
	unsigned int line = chip->address / SECOND_LINE;
	unsigned int offset = chip->address % SECOND_LINE;

	if (chip->in_cgram)
		return &chip->cgram[chip->address];
	if (chip->two_lines)
		return offset < LINE_LENGTH ? &chip->ddram[line * LINE_LENGTH + offset] : NULL;
	return chip->address < LCDSIM_DDRAM_SIZE ? &chip->ddram[chip->address] : NULL;
}

static void step_address(struct lcdsim_chip *chip, bool up)
{
	u8 last = chip->two_lines ? SECOND_LINE + LINE_LENGTH - 1 : LCDSIM_DDRAM_SIZE - 1;
	u8 from = chip->address, to = from + (up ? 1 : -1);

	if (chip->in_cgram)
		to %= LCDSIM_CGRAM_SIZE;
	else if (from == (up ? last : 0))
		to = up ? 0 : last;
	else if (chip->two_lines && from == (up ? LINE_LENGTH - 1 : SECOND_LINE))
		to = up ? SECOND_LINE : LINE_LENGTH - 1;
	chip->address = to & 0x7f;
}

static void shift_display(struct lcdsim_chip *chip, bool left)
{
	chip->shift = (chip->shift + (left ? 1 : LCDSIM_DDRAM_SIZE - 1)) % LCDSIM_DDRAM_SIZE;
}

static void set_address(struct lcdsim_chip *chip, bool in_cgram, u8 address)
{
	chip->in_cgram = in_cgram;
	chip->address = address;
	chip->just_cleared = false;
}

enum lcdsim_op lcdsim_chip_execute(struct lcdsim_chip *chip, u8 byte)
{
	enum lcdsim_op op = fls(byte);

	/* The datasheet promises a valid read only straight after these three. */
	chip->fetched = op == LCDSIM_OP_CGRAM_ADDRESS || op == LCDSIM_OP_DDRAM_ADDRESS ||
			(op == LCDSIM_OP_SHIFT && !(byte & BIT(3)) && !chip->in_cgram);

	switch (op) {
	case LCDSIM_OP_NONE:
		break;
	case LCDSIM_OP_CLEAR:
		memset(chip->ddram, ' ', sizeof(chip->ddram));
		if (!chip->clear_keeps_address)
			set_address(chip, false, 0);
		chip->just_cleared = true;
		chip->increment = true;
		chip->shift = 0;
		break;
	case LCDSIM_OP_HOME:
		set_address(chip, false, 0);
		chip->shift = 0;
		break;
	case LCDSIM_OP_ENTRY_MODE:
		chip->increment = byte & BIT(1);
		chip->autoshift = byte & BIT(0);
		break;
	case LCDSIM_OP_DISPLAY:
		chip->display = byte & BIT(2);
		chip->cursor = byte & BIT(1);
		chip->blink = byte & BIT(0);
		break;
	case LCDSIM_OP_SHIFT:
		if (byte & BIT(3))
			shift_display(chip, !(byte & BIT(2)));
		else
			step_address(chip, byte & BIT(2));
		break;
	case LCDSIM_OP_FUNCTION:
		chip->eight_bit = byte & BIT(4);
		chip->two_lines = byte & BIT(3);
		chip->tall = byte & BIT(2);
		break;
	case LCDSIM_OP_CGRAM_ADDRESS:
		set_address(chip, true, byte & 0x3f);
		break;
	case LCDSIM_OP_DDRAM_ADDRESS:
		set_address(chip, false, byte & 0x7f);
		break;
	}
	return op;
}

void lcdsim_chip_write(struct lcdsim_chip *chip, u8 byte)
{
	u8 *ram = lcdsim_chip_ram(chip);

	if (ram)
		*ram = byte;
	if (chip->autoshift && !chip->in_cgram)
		shift_display(chip, chip->increment);
	step_address(chip, chip->increment);
	chip->fetched = false;
}

void lcdsim_chip_end_read(struct lcdsim_chip *chip)
{
	step_address(chip, chip->increment);
	chip->fetched = true;
}
